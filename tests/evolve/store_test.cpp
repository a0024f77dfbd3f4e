#include <sys/resource.h>

#include <cctype>
#include <csignal>
#include <fstream>

#include "evolve/store/run_store.hpp"
#include "evolve/store/text_delta.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {
namespace {

template <class Action>
std::string store_error_of(Action action) {
  try {
    action();
  } catch (const StoreError& error) {
    return error.what();
  }
  return "no error";
}

bool mentions(const std::string& message, const std::string& words) {
  UNSCOPED_INFO(message);
  return message.find(words) != std::string::npos;
}

/// While it lives, writes beyond this size of a file fail as on a full disk.
class FullDisk {
 public:
  explicit FullDisk(rlim_t bytes) : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
    getrlimit(RLIMIT_FSIZE, &before_);
    const rlimit limit{bytes, before_.rlim_max};
    setrlimit(RLIMIT_FSIZE, &limit);
  }

  ~FullDisk() {
    setrlimit(RLIMIT_FSIZE, &before_);
    std::signal(SIGXFSZ, handler_);
  }

 private:
  void (*handler_)(int);
  rlimit before_{};
};

}  // namespace

TEST_CASE("A second writer is refused, but a reader is not, and sees one moment") {
  const toy::Folder folder;
  toy::run(toy::options(folder, 1));
  {
    RunStore writer(folder.path());
    CHECK(mentions(store_error_of([&] { RunStore second(folder.path()); }), "another drover evolve"));
    const RunView reader(folder.path());
    const std::int64_t count = reader.evaluation_count();
    writer.add_result({1, 1, 1}, {});
    writer.commit();
    CHECK(reader.evaluation_count() == count);
    CHECK(RunView(folder.path()).evaluation_count() == count + 1);
  }
  CHECK_NOTHROW(RunStore(folder.path()));
}

TEST_CASE("A store that cannot be trusted is refused, and left as it is") {
  const toy::Folder folder;
  toy::run(toy::options(folder, 1));
  const std::filesystem::path store = folder.path() / "run.sqlite";
  std::string expected = "damaged";
  SECTION("truncated") { std::filesystem::resize_file(store, std::filesystem::file_size(store) / 2); }
  SECTION("short of its last bytes") {
    std::filesystem::resize_file(store, std::filesystem::file_size(store) - 100);
  }
  SECTION("no database") { std::ofstream(store) << std::string(5000, 'x'); }
  SECTION("a page overwritten") {
    std::fstream(store, std::ios::in | std::ios::out).seekp(-4096, std::ios::end) << std::string(4096, 'x');
  }
  SECTION("a broken search state") { toy::tamper(folder.path(), "UPDATE search SET state = '{'"); }
  SECTION("emptied") {
    std::filesystem::resize_file(store, 0);
    expected = "would overwrite champion.pipeline";
  }
  SECTION("a newer format") {
    toy::tamper(folder.path(), "PRAGMA user_version = 1000");
    expected = "newer drover";
  }
  SECTION("another program's") {
    toy::tamper(folder.path(), "PRAGMA application_id = 1");
    expected = "not a run's store";
  }
  const std::string before = toy::bytes_of(store) + toy::bytes_of(folder.path() / champion_file_name);
  CHECK(mentions(store_error_of([&] { toy::run(toy::options(folder, 2)); }), expected));
  CHECK((toy::bytes_of(store) + toy::bytes_of(folder.path() / champion_file_name) == before));
}

TEST_CASE("A reader also says that a store is damaged") {
  const toy::Folder folder;
  toy::run(toy::options(folder, 1));
  const std::filesystem::path store = folder.path() / "run.sqlite";
  SECTION("cut short") {
    std::filesystem::resize_file(store, std::filesystem::file_size(store) - GENERATE(1, 100, 4096));
  }
  SECTION("a page overwritten") {
    std::fstream(store, std::ios::in | std::ios::out).seekp(-4096, std::ios::end) << std::string(4096, 'x');
  }
  CHECK(mentions(store_error_of([&] { RunView view(folder.path()); }), "damaged"));
}

TEST_CASE("An edited champion file is kept under another name, and an untouched one is not") {
  const toy::Folder folder;
  const auto files = [&] { return std::distance(std::filesystem::directory_iterator(folder.path()), {}); };
  toy::run(toy::options(folder, 0));
  const std::string first = toy::bytes_of(folder.path() / champion_file_name);
  toy::run(toy::options(folder, 2));
  REQUIRE(toy::bytes_of(folder.path() / champion_file_name) != first);
  CHECK(files() == 3);

  const std::string submission = toy::bytes_of(folder.path() / submission_file_name);
  for (const char* line : {"// one", "// two"}) {
    std::ofstream(folder.path() / submission_file_name, std::ios::app) << line;
    toy::run(toy::options(folder, 2));
  }
  std::ofstream(folder.path() / champion_file_name) << "mine";
  toy::run(toy::options(folder, 2));
  CHECK(toy::bytes_of(folder.path() / submission_file_name) == submission);
  CHECK(toy::bytes_of(folder.path() / "submission.kept-1.cpp") == submission + "// one");
  CHECK(toy::bytes_of(folder.path() / "submission.kept-2.cpp") == submission + "// two");
  CHECK(toy::bytes_of(folder.path() / "champion.kept-1.pipeline") == "mine");
  CHECK(files() == 6);
}

TEST_CASE("A text comes back whole from its delta") {
  Random random(1);
  const auto random_text = [&](int length) {
    std::string text;
    while (std::ssize(text) < length) text += random.pick(std::string_view("ab (,#-.0179"));
    return text;
  };
  for (int round = 0; round < 3000; ++round) {
    const std::string parent = random_text(random.below(40));
    std::string text = parent;
    for (char& letter : text) letter = std::isdigit(letter) != 0 && random.percent(50) ? '3' : letter;
    if (random.percent(50))
      text.replace(random.below(static_cast<int>(text.size()) + 1), random.below(4),
                   random_text(random.below(4)));
    REQUIRE(detail::with_delta(parent, detail::delta_between(parent, text)) == text);
  }
}

TEST_CASE("A folder without a store is no run") {
  const toy::Folder folder;
  CHECK_FALSE(is_run_folder(folder.path()));
  CHECK(mentions(store_error_of([&] { RunView view(folder.path()); }), "not a run folder"));
}

TEST_CASE("A full disk stops a run with a clear message, and it resumes exactly") {
  const toy::Folder unbroken;
  const toy::Folder folder;
  toy::run(toy::options(unbroken, 2), toy::problem(), 8);
  for (const rlim_t bytes : {10'000, 200'000, 600'000}) {
    const std::string message = store_error_of([&] {
      const FullDisk disk(bytes);
      toy::run(toy::options(folder, 2));
    });
    CHECK(mentions(message, "disk is full"));
  }
  toy::run(toy::options(folder, 2), toy::problem(), 8);
  CHECK((toy::contents_of(folder.path()) == toy::contents_of(unbroken.path())));
}

}  // namespace drover
