#pragma once

#include <string_view>
#include <type_traits>
#include <utility>

#include "strategies/base/shared_function.hpp"

namespace drover {

class Context;

/// What a primitive returns: a callable of one kind. `Tag::name` is the kind's name in the language.
template <class Tag, class Signature>
class Strategy;

template <class Tag, class Result, class... Arguments>
class Strategy<Tag, Result(Context&, Arguments...)> {
 public:
  static constexpr std::string_view kind = Tag::name;

  template <class Function>
  requires(!std::is_same_v<Function, Strategy>) &&
      requires(Function function, Context& context, Arguments... given) {
    function(context, std::forward<Arguments>(given)...);
  }
  Strategy(Function function) : function_(std::move(function)) {}  // NOLINT(google-explicit-constructor)

  Result operator()(Context& context, Arguments... arguments) const {
    return function_(context, std::forward<Arguments>(arguments)...);
  }

 private:
  detail::SharedFunction<Result, Context&, Arguments...> function_;
};

}  // namespace drover
