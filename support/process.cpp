#include "support/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <future>
#include <map>
#include <optional>
#include <utility>

#include "support/interruption.hpp"

namespace drover {
namespace {

using ProcessClock = std::chrono::steady_clock;

/// A process inherits the peak memory of the one that forks it, so a small shell forks the program. The fork
/// tells its id, kills the shell, which makes it our child, and waits for a line before it turns into the
/// program. A fork with `&` would ignore SIGINT.
constexpr const char* launcher_script =
    R"((read -r drover_id drover_rest </proc/self/stat; echo $drover_id; kill -s KILL $$
        read -r drover_rest && exec "$@" <&3 3<&-); exit 1)";

/// Kills the group of the program that it was last told of, should we be killed outright.
constexpr const char* watchdog_script =
    R"(while read -r id; do last=$id; done; [ -z "$last" ] || kill -s KILL -- -$last $last)";

void require_call(bool has_succeeded, const std::string& what = "a program cannot be started") {
  if (!has_succeeded) throw std::system_error(errno, std::generic_category(), what);
}

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) { require_call(number >= 0); }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(); }

  int number() const { return number_; }
  void close() {
    if (number_ >= 0) ::close(std::exchange(number_, -1));
  }

 private:
  int number_;
};

struct Pipe {
  Descriptor reader;
  Descriptor writer;
};

Pipe make_pipe() {
  std::array<int, 2> ends{};
  require_call(pipe2(ends.data(), O_CLOEXEC) == 0);
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

std::vector<char*> pointers_to(std::vector<std::string>& words) {
  std::vector<char*> pointers(words.size());
  std::transform(words.begin(), words.end(), pointers.begin(), [](std::string& word) { return word.data(); });
  return pointers;
}

/// In a process group of its own, with `streams` as its descriptors from 0 on.
pid_t spawn(std::vector<std::string> words, const std::vector<int>& streams, Launch launch = {}) {
  std::vector<char*> arguments = pointers_to(words);
  arguments.push_back(nullptr);
  std::vector<char*> variables = pointers_to(launch.environment);
  for (char** variable = environ; *variable != nullptr; ++variable) {
    const auto replaces = [&](const std::string& own) {
      return std::string_view(*variable).starts_with(own.substr(0, own.find('=') + 1));
    };
    if (std::none_of(launch.environment.begin(), launch.environment.end(), replaces))
      variables.push_back(*variable);
  }
  variables.push_back(nullptr);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int i = 0; i < std::ssize(streams); ++i) posix_spawn_file_actions_adddup2(&actions, streams[i], i);
  if (!launch.folder.empty()) posix_spawn_file_actions_addchdir_np(&actions, launch.folder.c_str());
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t all_signals;
  sigfillset(&all_signals);
  posix_spawnattr_setsigdefault(&attributes, &all_signals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
  pid_t id = 0;
  const int error = posix_spawn(&id, arguments[0], &actions, &attributes, arguments.data(), variables.data());
  posix_spawn_file_actions_destroy(&actions);
  posix_spawnattr_destroy(&attributes);
  errno = error;
  require_call(error == 0, words.front() + ": cannot be run");
  return id;
}

/// Returns the id of a child that leads a process group. If it is weighed, it becomes the program only when
/// `gate` gets a line. Its input is a file, for programs that map it, but one in memory: no stream depends on
/// a disk.
pid_t start_program(std::vector<std::string> words, std::string_view input, const Launch& launch,
                    const Pipe& gate, Pipe& output, Pipe& errors) {
  stack_of_programs();
  require_call(access(words.front().c_str(), X_OK) == 0, words.front() + ": cannot be run");
  const Descriptor given(memfd_create("input", MFD_CLOEXEC));
  require_call(pwrite(given.number(), input.data(), input.size(), 0) == std::ssize(input),
               "a program's input cannot be written");
  std::vector streams{given.number(), output.writer.number(), errors.writer.number()};
  if (launch.is_weighed) {
    require_call(prctl(PR_SET_CHILD_SUBREAPER, 1) == 0);
    words.insert(words.begin(), {"/bin/sh", "-c", launcher_script, "drover"});
    streams.push_back(std::exchange(streams[0], gate.reader.number()));
  }
  const pid_t child = spawn(words, streams, launch);
  output.writer.close();
  errors.writer.close();
  if (!launch.is_weighed) return child;
  waitpid(child, nullptr, 0);
  std::array<char, 24> line{};
  if (read(output.reader.number(), line.data(), line.size() - 1) < 2)
    throw std::runtime_error("a program cannot be started: /bin/sh failed to fork it");
  const pid_t id = std::stoi(line.data());
  require_call(setpgid(id, id) == 0);
  return id;
}

/// Collects a program's standard output and standard error.
struct Capture {
  std::array<pollfd, 2> streams;
  std::array<std::string, 2> texts{};

  bool is_open() const { return streams[0].fd >= 0 || streams[1].fd >= 0; }
  bool is_flooded() const { return std::max(std::ssize(texts[0]), std::ssize(texts[1])) > max_output; }

  /// Returns whether anything came within that time.
  bool read_some(std::chrono::milliseconds patience) {
    if (!is_open() || poll(streams.data(), streams.size(), static_cast<int>(patience.count())) <= 0)
      return false;
    for (const int i : {0, 1}) {
      if (streams[i].revents == 0) continue;
      std::array<char, 1 << 16> piece;
      const ssize_t count = read(streams[i].fd, piece.data(), piece.size());
      if (count > 0) texts[i].append(piece.data(), count);
      if (count == 0) streams[i].fd = -1;
    }
    return true;
  }
};

/// Leaves the process unreaped, so that its id, which is also its group's, cannot pass to another.
ProcessClock::time_point await_end(pid_t id) {
  siginfo_t info{};
  while (waitid(P_PID, static_cast<id_t>(id), &info, WEXITED | WNOWAIT) < 0 && errno == EINTR) continue;
  return ProcessClock::now();
}

/// Also reaps the orphans of its group, which have become our children.
ProcessResult reap(pid_t id, std::chrono::nanoseconds wall_time) {
  int status = 0;
  rusage usage{};
  require_call(wait4(id, &status, 0, &usage) == id, "a program is lost");
  while (waitpid(-id, nullptr, 0) > 0) continue;
  const auto span = [](timeval time) {
    return std::chrono::seconds(time.tv_sec) + std::chrono::microseconds(time.tv_usec);
  };
  ProcessResult result;
  result.ending = WIFEXITED(status) ? Ending::exited : Ending::signalled;
  result.code = WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status);
  result.time = std::max<std::chrono::nanoseconds>(wall_time, span(usage.ru_utime) + span(usage.ru_stime));
  result.peak_memory = std::int64_t{usage.ru_maxrss} << 10;
  return result;
}

/// Nothing if we were paused meanwhile, since the time then says nothing of the program.
std::optional<ProcessResult> run_once(const std::vector<std::string>& words, std::string_view input,
                                      const Launch& launch) {
  constexpr std::chrono::milliseconds look_interval{20};
  constexpr std::chrono::milliseconds no_time{0};
  // A forked worker has closed the pipe to its parent's.
  thread_local std::map<pid_t, Lifeline> watchdogs;
  const Lifeline& watchdog = watchdogs.try_emplace(getpid(), watchdog_script).first->second;
  Pipe gate = make_pipe();
  Pipe output = make_pipe();
  Pipe errors = make_pipe();
  const pid_t id = start_program(words, input, launch, gate, output, errors);
  watchdog.tell(std::to_string(id));

  PauseDetector pauses;
  const ProcessClock::time_point start = ProcessClock::now();
  require_call(write(gate.writer.number(), "\n", 1) == 1);
  for (Descriptor* done : {&gate.reader, &gate.writer}) done->close();
  std::future<ProcessClock::time_point> end = std::async(std::launch::async, await_end, id);
  Capture capture{{{{output.reader.number(), POLLIN, 0}, {errors.reader.number(), POLLIN, 0}}}};
  bool was_paused = false;
  for (bool is_over = false; !is_over && !was_paused; was_paused = pauses.look()) {
    capture.read_some(look_interval);
    is_over = end.wait_for(capture.is_open() ? no_time : look_interval) == std::future_status::ready ||
              ProcessClock::now() - start > launch.time_limit || capture.is_flooded() ||
              HeldInterruption::is_pending();
  }
  for (const pid_t ended : {-id, id}) kill(ended, SIGKILL);  // It may have left its group.
  watchdog.tell("");
  ProcessResult result = reap(id, end.get() - start);
  if (was_paused && !HeldInterruption::is_pending()) return std::nullopt;

  while (!capture.is_flooded() && capture.read_some(no_time)) continue;
  auto& [written, complaints] = capture.texts;
  if (result.time > launch.time_limit) result.ending = Ending::timed_out;
  if (capture.is_flooded()) result.ending = Ending::flooded;
  if (result.ending != Ending::flooded) result.output = std::move(written);
  result.errors = complaints.substr(std::max<std::int64_t>(0, std::ssize(complaints) - launch.kept_errors));
  return result;
}

}  // namespace

/// They inherit it. The stacks of our own threads keep the size that the limit had when we began.
std::int64_t stack_of_programs() {
  static const rlim_t size = [] {
    rlimit stack{};
    getrlimit(RLIMIT_STACK, &stack);
    stack.rlim_cur = std::min<rlim_t>(stack.rlim_max, judge_memory_limit);
    require_call(setrlimit(RLIMIT_STACK, &stack) == 0);
    return stack.rlim_cur;
  }();
  return static_cast<std::int64_t>(size);
}

Lifeline::Lifeline(const char* script, const std::string& argument) {
  require_call(pipe2(pipe_.data(), O_CLOEXEC) == 0);
  shell_ = spawn({"/bin/sh", "-c", script, "drover", argument}, std::vector(3, pipe_[0]));
}

Lifeline::~Lifeline() {
  for (const int end : pipe_) close(end);
  while (waitpid(shell_, nullptr, 0) < 0 && errno == EINTR) continue;
}

void Lifeline::tell(const std::string& line) const {
  require_call(write(pipe_[1], (line + '\n').c_str(), line.size() + 1) > 0);
}

ProcessResult run_process(const std::vector<std::string>& words, std::string_view input,
                          const Launch& launch) {
  constexpr int most_tries = 20;
  for (int tries = 0; tries < most_tries; ++tries) {
    if (std::optional<ProcessResult> result = run_once(words, input, launch)) return std::move(*result);
  }
  throw std::runtime_error(
      fmt::format("a program cannot be timed: drover was paused during each of {} tries", most_tries));
}

}  // namespace drover
