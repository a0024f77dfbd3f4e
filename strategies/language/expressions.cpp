#include "strategies/language/expressions.hpp"

#include <array>
#include <stdexcept>
#include <utility>

#include "strategies/features/edge.hpp"
#include "strategies/features/robot.hpp"
#include "strategies/features/schedule.hpp"
#include "strategies/features/trial.hpp"
#include "strategies/features/turn.hpp"
#include "strategies/language/operators.hpp"
#include "strategies/language/syntax.hpp"

namespace drover {
namespace {

/// `name` is also the member's, which is how a submission reads it.
struct FeatureEntry {
  const char* name;
  Fixed Features::*member;
  Scope scope;
  Range usual;
  const char* help;
};

// clang-format off
constexpr std::array feature_entries{
    FeatureEntry{"robots", &Features::robots, Scope::instance, {10, 100, Scale::integer},
                 "The number of robots, K."},
    FeatureEntry{"segments", &Features::segments, Scope::instance, {0, 2, Scale::integer},
                 "The number of straight stretches of given wall, W."},
    FeatureEntry{"wall_length", &Features::wall_length, Scope::instance, {0, 40, Scale::integer},
                 "The number of given walls between cells."},
    FeatureEntry{"bound", &Features::bound, Scope::instance, {70, 125, Scale::integer},
                 "The lower bound on the score."},
    FeatureEntry{"mean_detour", &Features::mean_detour, Scope::instance, {0, 6},
                 "The mean, over robots, of the steps that given walls add to the shortest way."},
    FeatureEntry{"side", &Features::side, Scope::instance, {8, 30, Scale::integer},
                 "The side of the board, N."},
    FeatureEntry{"density", &Features::density, Scope::instance, {0.01, 0.12},
                 "The share of the cells that hold a robot."},
    FeatureEntry{"mean_distance", &Features::mean_distance, Scope::instance, {16, 27},
                 "The mean length of the robots' shortest ways home."},
    FeatureEntry{"clustering", &Features::clustering, Scope::instance, {0, 0.5},
                 "The share of the pairs of robots whose displacements, from start to destination, differ "
                 "by at most a quarter of their mean length: about 0.03 on random boards, and 1/n if the "
                 "robots travel in n flocks."},
    FeatureEntry{"budget", &Features::budget, Scope::instance, {10, 1900, Scale::logarithmic},
                 "The budget of the case, in milliseconds or thousands of work units."},
    FeatureEntry{"spent", &Features::spent, Scope::progress, {0, 1},
                 "The share of the running stage's time slice that is spent, from 0 to 1."},
    FeatureEntry{"distance", &Features::distance, Scope::robot, {0, 50, Scale::integer},
                 "The length of the robot's shortest way home."},
    FeatureEntry{"detour", &Features::detour, Scope::robot, {0, 20, Scale::integer},
                 "The steps that given walls add to the robot's shortest way."},
    FeatureEntry{"crowding", &Features::crowding, Scope::robot, {0, 12, Scale::integer},
                 "The other robots that start or end within 3 cells of this one's start or destination."},
    FeatureEntry{"rim", &Features::rim, Scope::robot, {0, 14, Scale::integer},
                 "The cells between the robot's destination and the nearest border."},
    FeatureEntry{"moves", &Features::moves, Scope::robot, {0, 6, Scale::integer},
                 "The robot's individual moves in the plan so far."},
    FeatureEntry{"conflicts", &Features::conflicts, Scope::robot, {0, 4},
                 "How often ejection chains have ejected the robot, relative to the average robot, which "
                 "has 1."},
};
// clang-format on
static_assert(sizeof(Features) == feature_entries.size() * sizeof(Fixed) + sizeof(Subjects),
              "Each feature needs an entry above.");

/// A feature of one of the tables.
struct TableEntry {
  Symbol symbol;
  std::string_view table;
  Formula read;
};

const std::vector<TableEntry>& table_entries() {
  static const std::vector<TableEntry> entries = [] {
    std::vector<TableEntry> all;
    const auto add = [&](std::string_view name, Scope scope, const auto& table) {
      for (const auto& feature : table.features) {
        const Symbol symbol{
            std::string(feature.name), std::string(number_kind), feature.help, {}, scope, feature.usual};
        all.push_back({symbol, name, table.reader_of(feature)});
      }
    };
    add("robot", Scope::robot, robot_features);
    add("turn", Scope::turn, turn_features);
    add("schedule", Scope::schedule, schedule_features);
    add("trial", Scope::trial, trial_features);
    add("edge", Scope::edge, edge_features);
    return all;
  }();
  return entries;
}

const TableEntry* table_entry(std::string_view name) {
  for (const TableEntry& entry : table_entries()) {
    if (entry.symbol.name == name) return &entry;
  }
  return nullptr;
}

struct OperatorEntry {
  std::string_view name;
  int operands;
  Fixed (*apply)(Fixed a, Fixed b, const Features& now);
  const char* help;
  std::string_view kind = number_kind;
  Scope scope = Scope::instance;
};

template <auto function>
Fixed apply_unary(Fixed a, Fixed /*b*/, const Features& /*now*/) {
  return function(a);
}

template <auto function>
Fixed apply_binary(Fixed a, Fixed b, const Features& /*now*/) {
  return function(a, b);
}

template <class Function>
Fixed apply_infix(Fixed a, Fixed b, const Features& /*now*/) {
  return Fixed(Function{}(a, b));
}

constexpr std::array operator_entries{
    OperatorEntry{"+", 2, apply_infix<std::plus<>>, "The sum."},
    OperatorEntry{"-", 2, apply_infix<std::minus<>>, "The difference."},
    OperatorEntry{"*", 2, apply_infix<std::multiplies<>>, "The product."},
    OperatorEntry{"/", 2, apply_infix<std::divides<>>, "The quotient; a itself where b is 0."},
    OperatorEntry{detail::negate_name, 1, apply_unary<operators::negate>, "The opposite."},
    OperatorEntry{"min", 2, apply_binary<operators::min>, "The smaller."},
    OperatorEntry{"max", 2, apply_binary<operators::max>, "The larger."},
    OperatorEntry{"abs", 1, apply_unary<operators::abs>, "The absolute value."},
    OperatorEntry{"cool", 2, operators::cool, "Goes linearly from a to b as the stage spends its budget.",
                  number_kind, Scope::progress},
    OperatorEntry{"<", 2, apply_infix<std::less<>>, "Whether a is less than b.", condition_kind},
    OperatorEntry{">", 2, apply_infix<std::greater<>>, "Whether a is greater than b.", condition_kind},
};

}  // namespace

std::vector<Symbol> expression_symbols() {
  std::vector<Symbol> symbols;
  for (const OperatorEntry& entry : operator_entries) {
    Symbol symbol{std::string(entry.name), std::string(entry.kind), entry.help, {}, entry.scope, {}};
    for (const char name : std::string_view("ab", entry.operands)) {
      symbol.parameters.push_back({{name}, "", {std::string(number_kind)}, {-10, 10}, 0, 0, {}});
    }
    symbol.apply = [apply = entry.apply](double a, double b) {
      return to_double(apply(to_fixed(a), to_fixed(b), {}));
    };
    symbols.push_back(symbol);
  }
  for (const FeatureEntry& entry : feature_entries) {
    symbols.push_back({entry.name, std::string(number_kind), entry.help, {}, entry.scope, entry.usual});
  }
  for (const TableEntry& entry : table_entries()) symbols.push_back(entry.symbol);
  return symbols;
}

std::string_view detail::table_of(std::string_view feature) {
  const TableEntry* entry = table_entry(feature);
  return entry == nullptr ? "" : entry->table;
}

Formula compile_expression(const Tree& expression) {
  if (expression.is_constant())
    return [value = to_fixed(expression.value)](const Features&) { return value; };
  for (const FeatureEntry& entry : feature_entries) {
    if (expression.name == entry.name)
      return [member = entry.member](const Features& now) { return now.*member; };
  }
  if (const TableEntry* entry = table_entry(expression.name)) return entry->read;
  std::vector<Formula> operands;
  for (const Tree& child : expression.children) operands.push_back(compile_expression(child));
  if (expression.is_branch()) {
    return [operands = std::move(operands)](const Features& now) {
      return operands[operands[0](now) != 0 ? 1 : 2](now);
    };
  }
  for (const OperatorEntry& entry : operator_entries) {
    if (expression.name != entry.name) continue;
    return [operands = std::move(operands), apply = entry.apply](const Features& now) {
      return apply(operands[0](now), operands.size() > 1 ? operands[1](now) : Fixed(), now);
    };
  }
  throw std::invalid_argument("'" + expression.name + "' is no part of an expression");
}

}  // namespace drover
