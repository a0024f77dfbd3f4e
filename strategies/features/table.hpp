#pragma once

#include <array>
#include <stdexcept>
#include <string_view>

#include "strategies/base/features.hpp"
#include "strategies/base/range.hpp"

namespace drover::detail {

/// A feature that is worked out from its subject only when an expression reads it.
template <class Subject>
struct Feature {
  /// `Read` is a lambda without captures, from the subject to a whole number or a `Fixed`.
  template <class Read>
  constexpr Feature(std::string_view word, Range values, const char* meaning, Read /*read*/)
      : name(word), usual(values), help(meaning), of(read_with<Read>) {}

  template <class Read>
  static Fixed read_with(Subject& subject) {
    return Read{}(subject);
  }

  std::string_view name;
  Range usual;  ///< Most of its values on the contest's boards. The search scales new terms by their width.
  const char* help;
  Fixed (*of)(Subject&);
};

template <class Subject>
struct FeatureReader {
  Fixed operator()(const Features& now) const {
    Subject* const read = now.of.*subject;
    if (read == nullptr) return 0;
    // A feature that takes longer than this charges the rest itself.
    if constexpr (requires { read->context; }) read->context.budget.charge(10);
    return of(*read);
  }

  Subject* Subjects::*subject;
  Fixed (*of)(Subject&);
};

/// The features of one scope. Their docs, their part in evolution and their emitted code all follow from it.
template <class Subject, std::size_t count>
struct FeatureTable {
  constexpr FeatureReader<Subject> reader_of(const Feature<Subject>& feature) const {
    return {subject, feature.of};
  }

  /// The compiler looks the name up, so `table["name"](now)` is a plain call.
  consteval FeatureReader<Subject> operator[](std::string_view name) const {
    for (const Feature<Subject>& feature : features) {
      if (feature.name == name) return reader_of(feature);
    }
    throw std::invalid_argument("the table has no such feature");
  }

  Subject* Subjects::*subject;
  std::array<Feature<Subject>, count> features;
};

template <class Subject, std::size_t count>
constexpr FeatureTable<Subject, count> table_for(Subject* Subjects::*subject,
                                                 const Feature<Subject> (&features)[count]) {
  return {subject, std::to_array(features)};
}

}  // namespace drover::detail
