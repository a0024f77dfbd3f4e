#include <algorithm>
#include <cctype>
#include <map>
#include <set>
#include <tuple>

#include "evolve/store/run_view.hpp"
#include "evolve/store/store_file.hpp"

namespace drover {
namespace {

/// A store from before format 3 has no crowns, and a start needs none.
constexpr const char* champions_query =
    "SELECT champion FROM generations UNION SELECT champion FROM run "
    "UNION SELECT candidate FROM crowns UNION SELECT previous FROM crowns";

/// The words that a bracket follows. Working on the text keeps old runs readable whatever the catalogue.
std::set<std::string> called_names(const std::string& pipeline) {
  std::set<std::string> names;
  std::string word;
  for (const char letter : pipeline) {
    if (std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_') {
      word += letter;
      continue;
    }
    if (letter == '(' && !word.empty()) names.insert(word);
    word.clear();
  }
  return names;
}

/// `names_in` turns the text of `column` into the names that a candidate counts for.
template <class NamesIn>
std::vector<Tally> tally_by(detail::StoreFile& store, const std::string& column, NamesIn names_in) {
  std::map<std::string, Tally> by_name;
  SQLite::Statement row =
      store.query("SELECT " + column + ", id IN (SELECT candidate FROM survivors), id IN (" +
                  champions_query + ") FROM candidates WHERE origin <> 'probe'");
  while (row.executeStep()) {
    for (const std::string& name : names_in(row.getColumn(0).getString())) {
      Tally& tally = by_name.try_emplace(name, Tally{name}).first->second;
      ++tally.bred;
      tally.survived += row.getColumn(1).getInt();
      tally.champions += row.getColumn(2).getInt();
    }
  }
  std::vector<Tally> tallies;
  tallies.reserve(by_name.size());
  for (const auto& [name, tally] : by_name) tallies.push_back(tally);
  std::stable_sort(tallies.begin(), tallies.end(), [](const Tally& a, const Tally& b) {
    return std::tie(a.champions, a.survived) > std::tie(b.champions, b.survived);
  });
  return tallies;
}

}  // namespace

std::set<CandidateId> RunView::all_champions() const {
  std::set<CandidateId> ids;
  for (auto row = store_->query(champions_query); row.executeStep();) ids.insert(row.getColumn(0).getInt64());
  ids.erase(0);
  return ids;
}

std::vector<Tally> RunView::operator_tallies() const {
  return tally_by(*store_, "origin", [](const std::string& origin) { return std::set{origin}; });
}

/// Restoring a text takes a tenth of a millisecond, so of those stored as deltas only the newest count.
std::vector<Tally> RunView::primitive_tallies() const {
  return tally_by(*store_, "iif(pipeline <> '' OR id + 20000 > (SELECT max(id) FROM candidates), id, 0)",
                  [&](const std::string& id) {
                    return called_names(id == "0" ? "" : candidate(std::stoll(id)).value().pipeline);
                  });
}

}  // namespace drover
