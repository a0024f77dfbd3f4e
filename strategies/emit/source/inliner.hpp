#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/input_error.hpp"
#include "strategies/emit/source/amalgam.hpp"
#include "strategies/emit/source/header_library.hpp"

namespace drover::detail {

/// The first time that the judge's compiler may come to a header, and what it may see of it then.
struct Reading {
  std::string path;
  std::string includer;  ///< Empty for a header that was asked for.
  std::vector<const CppLine*> lines{};
  std::set<std::string> includes{};           ///< The paths of those built in.
  std::set<std::string> standard_includes{};  ///< Whole lines, of those that it surely comes to.
};

/// It points into the library.
struct Inlining {
  Amalgam amalgam;
  std::vector<Reading> readings;    ///< In the order in which they begin.
  std::optional<InputError> fault;  ///< The first include that cannot work.

  const Amalgam& checked_amalgam() const {
    if (fault) throw InputError(*fault);
    return amalgam;
  }
};

Inlining inline_headers(const std::vector<std::string>& headers, HeaderLibrary& library);

}  // namespace drover::detail
