#include <algorithm>
#include <cctype>
#include <map>
#include <set>
#include <tuple>

#include "evolve/store/run_view.hpp"
#include "evolve/store/store_file.hpp"

namespace drover {
namespace {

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

/// Defines the table `name`: the ids of `query`, and of the steps that led to them within their generation,
/// such as the amendments of a tuned pipeline.
std::string with_makers(const std::string& name, const std::string& query) {
  return name + "(id) AS (" + query + " UNION SELECT maker.id FROM " + name +
         " JOIN candidates AS made USING (id) JOIN candidates AS maker ON maker.id = made.parent AND "
         "maker.generation = made.generation)";
}

/// `names_in` turns the text of `column` into the names that a candidate counts for.
template <class NamesIn>
std::vector<Tally> tally_by(detail::StoreFile& store, const std::string& column, NamesIn names_in) {
  std::map<std::string, Tally> by_name;
  SQLite::Statement row = store.query(
      "WITH RECURSIVE " + with_makers("survived", "SELECT candidate FROM survivors") + ", " +
      with_makers("crowned", "SELECT champion FROM generations UNION SELECT candidate FROM crowns") +
      " SELECT " + column + ", id IN survived, id IN crowned FROM candidates WHERE origin <> 'probe'");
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

std::vector<Tally> RunView::operator_tallies() const {
  return tally_by(*store_, "origin", [](const std::string& origin) { return std::set{origin}; });
}

std::vector<Tally> RunView::primitive_tallies() const { return tally_by(*store_, "pipeline", called_names); }

}  // namespace drover
