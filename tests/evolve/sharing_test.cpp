// A store that others read or lock while it is written.
#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <map>

#include "evolve/store/run_store.hpp"
#include "evolve/store/store_file.hpp"
#include "tests/catch.hpp"
#include "tests/evolve/toy.hpp"

namespace drover {
namespace {

namespace fs = std::filesystem;
using detail::StoreFile;

std::map<std::string, std::string> files_in(const toy::Folder& folder) {
  std::map<std::string, std::string> files;
  for (const auto& entry : fs::directory_iterator(folder.path()))
    files[entry.path().filename()] = toy::bytes_of(entry);
  return files;
}

/// Gives `seen` what another host sees of a live run: its files with results in the log, and none of its
/// locks.
std::int64_t show_live_run(const toy::Folder& seen) {
  const toy::Folder folder;
  toy::run(toy::options(folder, 1));
  RunStore writer(folder.path());
  writer.add_result({1, 1, 1}, {});
  writer.commit();
  fs::copy(folder.path(), seen.path());
  return writer.evaluation_count();
}

pid_t start_child(const std::function<bool()>& check) {
  const pid_t child = fork();
  if (child == 0) _exit([&]() noexcept { return check() ? 0 : 1; }());
  return child;
}

bool holds_in_child(const std::function<bool()>& check) {
  int status = -1;
  waitpid(start_child(check), &status, 0);
  return status == 0;
}

/// Makes this process's system answer as WSL 1 does.
bool lose_open_file_locks() {
  std::array<sock_filter, 6> filter{{BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
                                     BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_fcntl, 0, 3),
                                     BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, args[1])),
                                     BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, F_OFD_SETLK, 0, 1),
                                     BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | EINVAL),
                                     BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)}};
  const sock_fprog program{filter.size(), filter.data()};
  return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
         prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0;
}

/// Begins an edit after the first generation, and leaves it unsaved.
class DatabaseBrowser : public RunObserver {
 public:
  DatabaseBrowser(const toy::Folder& folder, std::chrono::milliseconds time) : folder_(folder), time_(time) {}

  void on_generation(const Generation& generation, std::chrono::duration<double> /*since_gain*/) override {
    if (generation.number != 1) return;
    edit_.emplace(folder_.path() / "run.sqlite").exec("BEGIN IMMEDIATE");
    began_ = RunOptions::Clock::now();
  }

  void on_note(const std::string& sentence) override {
    if (sentence.find("waiting") != std::string::npos) ++waits;
  }

  bool on_progress(const Progress& /*progress*/) override {
    if (RunOptions::Clock::now() - began_ > time_) edit_.reset();
    return !stops_the_run || waits == 0;
  }

  bool holds_the_lock() const { return edit_.has_value(); }

  bool stops_the_run = false;
  int waits = 0;

 private:
  const toy::Folder& folder_;
  std::chrono::milliseconds time_;
  std::optional<StoreFile> edit_;
  RunOptions::Clock::time_point began_;
};

}  // namespace

TEST_CASE("A run waits out another program's lock, says so once, and ends as an undisturbed one", "[long]") {
  const toy::Folder undisturbed;
  const toy::Folder folder;
  toy::run(toy::options(undisturbed, 2));
  const Problem problem = toy::problem();
  toy::ShuffledEvaluator evaluator(problem.measure, 1);
  const bool is_stopped = GENERATE(false, true);
  {
    DatabaseBrowser browser(folder, std::chrono::milliseconds(is_stopped ? 60'000 : 2200));
    browser.stops_the_run = is_stopped;
    evolve(problem, evaluator, toy::options(folder, 2), browser);
    CHECK(browser.waits == 1);
    CHECK(browser.holds_the_lock() == is_stopped);
  }
  if (is_stopped) toy::run(toy::options(folder, 2));
  CHECK((toy::contents_of(folder.path()) == toy::contents_of(undisturbed.path())));
}

TEST_CASE("A reader that shares no locks with the writer sees its log, and changes nothing") {
  const toy::Folder folder;
  const std::int64_t stored = show_live_run(folder);
  if (GENERATE(false, true)) fs::remove(folder.path() / "run.sqlite-shm");
  const auto before = files_in(folder);
  CHECK(RunView(folder.path()).evaluation_count() == stored);
  CHECK((files_in(folder) == before));
}

TEST_CASE("A reader needs no right to write") {
  const toy::Folder folder;
  const std::int64_t stored = show_live_run(folder);
  fs::remove(folder.path() / "run.sqlite-shm");
  if (GENERATE(false, true)) toy::run(toy::options(folder, 1));
  for (const auto& entry : fs::directory_iterator(folder.path())) fs::permissions(entry, fs::perms{0444});
  fs::permissions(folder.path(), GENERATE(fs::perms{0555}, fs::perms{0777}));
  const auto before = files_in(folder);
  CHECK(holds_in_child([&] {
    constexpr uid_t nobody = 65534;
    if (geteuid() == 0 && setuid(nobody) == 0) setenv("TMPDIR", "/tmp", 1);
    return RunView(folder.path()).evaluation_count() == stored;
  }));
  CHECK((files_in(folder) == before));
  fs::permissions(folder.path(), fs::perms::owner_all);
}

TEST_CASE("Nobody deletes the log of a store that is empty or damaged") {
  const toy::Folder folder;
  show_live_run(folder);
  fs::remove(folder.path() / champion_file_name);
  fs::remove(folder.path() / submission_file_name);
  fs::resize_file(folder.path() / "run.sqlite", GENERATE(0, 8192));
  const std::string log = toy::bytes_of(folder.path() / "run.sqlite-wal");
  CHECK_THROWS_AS(RunView(folder.path()), StoreError);
  CHECK_THROWS_AS(RunStore(folder.path()), StoreError);
  CHECK((toy::bytes_of(folder.path() / "run.sqlite-wal") == log));
}

TEST_CASE("A reader sees whole commits while the writer's log turns over") {
  const toy::Folder folder;
  toy::run(toy::options(folder, 0));
  const fs::path file = folder.path() / "run.sqlite";
  const pid_t writer = start_child([&] {
    StoreFile store(file);
    store.exec("PRAGMA synchronous = OFF; PRAGMA wal_autocheckpoint = 20");
    for (int seed = 0; seed < 3000; ++seed) {
      store.exec("BEGIN IMMEDIATE");
      store.query("INSERT INTO evaluations VALUES (?, 1, 1, ?, 1, 1, 1, '')", seed % 97, seed).exec();
      store.exec("UPDATE run SET evaluations = evaluations + 1; COMMIT");
    }
    return true;
  });
  int status = -1;
  do {
    const ScratchFolder scratch;
    StoreFile reader(file, scratch.path() / "copy");
    reader.verify();
    REQUIRE(reader.execAndGet("SELECT count(*) FROM evaluations").getInt() ==
            reader.execAndGet("SELECT evaluations FROM run").getInt());
  } while (waitpid(writer, &status, WNOHANG) == 0);
  CHECK(status == 0);
}

TEST_CASE("Without locks on open files, a run still has one writer") {
  const toy::Folder folder;
  CHECK(holds_in_child([&] {
    if (!lose_open_file_locks()) return false;
    toy::run(toy::options(folder, 0));
    const RunStore first(folder.path());
    try {
      const RunStore second(folder.path());
    } catch (const StoreError& error) {
      return std::string(error.what()).find("another drover evolve") != std::string::npos;
    }
    return false;
  }));
}

}  // namespace drover
