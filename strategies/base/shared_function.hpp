#pragma once

#include <memory>
#include <type_traits>
#include <utility>

namespace drover::detail {

/// As `std::function`, but copies share the callable. A pipeline is about a hundred nested lambdas, for each
/// of which `std::function` would have a submission compile some twenty functions. Copying is not inlined,
/// since the code that builds a pipeline has a thousand copies and runs once.
template <class Result, class... Arguments>
class SharedFunction {
 public:
  SharedFunction() = default;

  template <class Function>
  requires(!std::is_reference_v<Function> && !std::is_same_v<Function, SharedFunction>)
      SharedFunction(Function&& function)
  noexcept  // NOLINT(google-explicit-constructor)
      : SharedFunction(new Function(std::forward<Function>(function)), destroy<Function>, call<Function>) {}

  [[gnu::noinline]] SharedFunction(const SharedFunction&) = default;
  SharedFunction& operator=(const SharedFunction&) = default;
  [[gnu::noinline]] ~SharedFunction() = default;

  explicit operator bool() const { return call_ != nullptr; }
  Result operator()(Arguments... given) const {
    return call_(function_.get(), std::forward<Arguments>(given)...);
  }

 private:
  using Call = Result (*)(void*, Arguments...);

  [[gnu::noinline]] SharedFunction(void* function, void (*deleter)(void*), Call caller)
      : function_(function, deleter), call_(caller) {}

  template <class Function>
  static Result call(void* function, Arguments... given) {
    return static_cast<Result>((*static_cast<Function*>(function))(std::forward<Arguments>(given)...));
  }

  template <class Function>
  static void destroy(void* function) {
    delete static_cast<Function*>(function);
  }

  std::shared_ptr<void> function_;
  Call call_ = nullptr;
};

}  // namespace drover::detail
