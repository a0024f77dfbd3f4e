#include <cstdlib>
#include <new>

#include "strategies/routing/ejection_chain.hpp"
#include "tests/catch.hpp"
#include "tests/strategies/workshop.hpp"

// The address sanitizer brings its own allocator.
#ifndef __SANITIZE_ADDRESS__
namespace {
long allocations = 0;
}  // namespace

[[gnu::noinline]] void* operator new(std::size_t size) {
  ++allocations;
  if (void* memory = std::malloc(size + 1)) return memory;
  throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }

namespace drover::test {

TEST_CASE("once every robot has had its turn, negotiation and chains allocate nothing") {
  Workshop shop(generate(1004, 70, 1));
  const auto routing = shop.routing();
  detail::Negotiation negotiation(shop.context, *routing);
  detail::EjectionChain chain(shop.context, *routing);
  const Allotment allotment(shop.context, 1);
  const auto work = [&] {
    for (int round = 0; round < 3; ++round)
      negotiation.round({.edge_price = 0.1, .rip_up_rate = 1}, allotment);
    const bool settled = negotiation.settle({}, allotment);
    for (int robot = 0; robot < 70; ++robot) chain.attempt({robot}, routing->moves(), {});
    return settled;
  };
  REQUIRE(work());
  const long before = allocations;
  const bool settled = work();
  const long after = allocations;
  CHECK(settled);
  CHECK(after == before);
}

}  // namespace drover::test
#endif
