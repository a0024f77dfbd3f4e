#pragma once

#include <memory>
#include <type_traits>
#include <utility>

namespace drover::detail {

/// The part of a `SharedFunction` that is the same for all signatures. It is not inlined, since the code that
/// builds a pipeline has a thousand copies and runs once.
struct SharedCallable {
  SharedCallable() = default;
  [[gnu::noinline]] SharedCallable(void* owned, void (*destroy)(void*), void (*caller)())
      : object(owned, destroy), call(caller) {}
  [[gnu::noinline]] SharedCallable(const SharedCallable&) = default;
  SharedCallable& operator=(const SharedCallable&) = default;
  [[gnu::noinline]] ~SharedCallable() = default;

  std::shared_ptr<void> object;
  void (*call)() = nullptr;
};

/// As `std::function`, but copies share the callable. A pipeline is about a hundred nested lambdas, for each
/// of which `std::function` would have a submission compile some twenty functions.
template <class Result, class... Arguments>
class SharedFunction {
 public:
  SharedFunction() = default;

  // NOLINTBEGIN(google-explicit-constructor, bugprone-*)
  template <class Function>
  requires(!std::is_reference_v<Function> && !std::is_same_v<Function, SharedFunction>)
      SharedFunction(Function&& function)
  noexcept
      : held_(new Function(std::forward<Function>(function)), destroy<Function>,
              reinterpret_cast<void (*)()>(&call<Function>)) {}
  // NOLINTEND(google-explicit-constructor, bugprone-*)

  explicit operator bool() const { return held_.call != nullptr; }

  Result operator()(Arguments... given) const {
    const auto typed = reinterpret_cast<Result (*)(void*, Arguments...)>(held_.call);
    return typed(held_.object.get(), std::forward<Arguments>(given)...);
  }

 private:
  template <class Function>
  static Result call(void* function, Arguments... given) {
    return static_cast<Result>((*static_cast<Function*>(function))(std::forward<Arguments>(given)...));
  }

  template <class Function>
  static void destroy(void* function) {
    delete static_cast<Function*>(function);
  }

  SharedCallable held_;
};

}  // namespace drover::detail
