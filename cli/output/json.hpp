#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "evolve/store/records.hpp"
#include "strategies/language/changes.hpp"

namespace drover::cli {

using Json = nlohmann::ordered_json;

inline Json null_unless(bool is_known, const Json& value) { return is_known ? value : Json(); }

inline Json interval_data(const Interval& interval) {
  return {{"mean", interval.mean}, {"low", interval.low}, {"high", interval.high}};
}

inline Json change_data(const Change& change) {
  return {{"path", change.path}, {"label", change.label}, {"before", change.before}, {"after", change.after}};
}

template <class Item>
Json json_list(const std::vector<Item>& items, Json (*convert)(const Item&)) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(convert(item));
  return list;
}

/// On one line unless `indent` is given. Bytes that are not UTF-8 become U+FFFD.
inline std::string json_text(const Json& data, int indent = -1) {
  return data.dump(indent, ' ', false, Json::error_handler_t::replace);
}

}  // namespace drover::cli
