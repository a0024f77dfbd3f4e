#include "cli/evaluation/process.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdio>
#include <future>
#include <mutex>
#include <utility>

#include "cli/evaluation/boost_process.hpp"
#include "cli/evaluation/interruption.hpp"

namespace drover::cli {
namespace {

using ProcessClock = std::chrono::steady_clock;

/// Stands for one of a program's standard streams. Unlike a pipe, it blocks neither side, and it keeps a
/// flood out of our memory, which the system would count toward the peak of each program that we start.
class UnnamedFile {
 public:
  explicit UnnamedFile(std::string_view content = "") : file_(std::tmpfile()) {
    if (file_ != nullptr && pwrite(fileno(file_), content.data(), content.size(), 0) == std::ssize(content)) {
      fcntl(fileno(file_), F_SETFD, FD_CLOEXEC);
      return;
    }
    const int cause = errno;
    if (file_ != nullptr) std::fclose(file_);
    throw std::system_error(cause, std::generic_category(), "a temporary file cannot be written");
  }
  UnnamedFile(const UnnamedFile&) = delete;
  UnnamedFile& operator=(const UnnamedFile&) = delete;
  ~UnnamedFile() { std::fclose(file_); }

  std::FILE* stream() const { return file_; }

  std::int64_t size() const {
    struct stat status {};
    return fstat(fileno(file_), &status) == 0 ? status.st_size : 0;
  }

  /// The last `most` bytes.
  std::string tail(std::int64_t most) const {
    const std::int64_t end = size();
    std::string text(static_cast<std::size_t>(std::min(end, most)), '\0');
    const ssize_t count = pread(fileno(file_), text.data(), text.size(), end - std::ssize(text));
    text.resize(static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
    return text;
  }

 private:
  std::FILE* file_;
};

/// Kills a program's process group should we be killed outright, when none of our own code runs. It is a
/// shell in a group of its own, which reads the program's id from a pipe and then waits for our end to close.
class Watchdog {
 public:
  Watchdog() {
    if (pipe2(pipe_.data(), O_CLOEXEC) != 0)
      throw std::system_error(errno, std::generic_category(), "a pipe cannot be made");
    const std::vector<std::string> script{"-c", "read id || exit; read end; kill -s KILL -- -$id $id"};
    const auto listen = [this](auto&) {
      setpgid(0, 0);
      dup2(pipe_[0], STDIN_FILENO);
    };
    shell_ =
        process::child(process::exe = "/bin/sh", process::args = script, (process::std_out > process::null),
                       (process::std_err > process::null), process::extend::on_exec_setup = listen);
    shell_.detach();
  }
  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;

  ~Watchdog() {
    kill(shell_.id(), SIGKILL);
    while (waitpid(shell_.id(), nullptr, 0) < 0 && errno == EINTR) continue;
    for (const int end : pipe_) close(end);
  }

  /// For the program's process to call between fork and exec, so that it never runs unwatched.
  void watch_this_process() const {
    setpgid(0, 0);
    std::array<char, 24> line{};
    char* const end = std::to_chars(line.data(), &line.back(), getpid()).ptr;
    *end = '\n';
    if (write(pipe_[1], line.data(), end + 1 - line.data()) < 0) _exit(EXIT_FAILURE);
  }

 private:
  std::array<int, 2> pipe_{};
  process::child shell_;
};

/// Leaves the process unreaped, so that its id, which is also its group's, cannot pass to another.
ProcessClock::time_point await_end(pid_t id) {
  siginfo_t info{};
  while (waitid(P_PID, static_cast<id_t>(id), &info, WEXITED | WNOWAIT) < 0 && errno == EINTR) continue;
  return ProcessClock::now();
}

/// Boost's own wait does not tell the memory and the processor time.
ProcessResult reap(pid_t id, std::chrono::nanoseconds wall_time) {
  int status = 0;
  rusage usage{};
  if (wait4(id, &status, 0, &usage) < 0)
    throw std::system_error(errno, std::generic_category(), "a program is lost");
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

}  // namespace

ProcessResult run_process(const std::vector<std::string>& words, std::string_view input,
                          std::chrono::nanoseconds time_limit, std::int64_t kept_errors) {
  constexpr std::chrono::milliseconds look_interval{20};
  const HeldInterruption held;
  const UnnamedFile given(input);
  const UnnamedFile output;
  const UnnamedFile errors;
  const auto is_flooded = [&] { return std::max(output.size(), errors.size()) > max_output; };

  // One at a time: Boost waits on a pipe for the program to start, which another child could inherit.
  static std::mutex starting;
  std::unique_lock lock(starting);
  const Watchdog watchdog;
  const auto be_watched = [&watchdog](auto&) { watchdog.watch_this_process(); };
  const ProcessClock::time_point start = ProcessClock::now();
  process::child child(process::exe = words.front(),
                       process::args = std::vector(words.begin() + 1, words.end()),
                       (process::std_in < given.stream()), (process::std_out > output.stream()),
                       (process::std_err > errors.stream()), process::extend::on_exec_setup = be_watched);
  lock.unlock();
  child.detach();

  std::future<ProcessClock::time_point> end = std::async(std::launch::async, await_end, child.id());
  while (end.wait_for(look_interval) != std::future_status::ready) {
    if (ProcessClock::now() - start > time_limit || is_flooded() || HeldInterruption::is_pending()) break;
  }
  kill(-child.id(), SIGKILL);
  kill(child.id(), SIGKILL);  // It may have left its group.

  ProcessResult result = reap(child.id(), end.get() - start);
  if (result.time > time_limit) result.ending = Ending::timed_out;
  if (is_flooded()) result.ending = Ending::flooded;
  if (result.ending != Ending::flooded) result.output = output.tail(max_output);
  result.errors = errors.tail(kept_errors);
  return result;
}

}  // namespace drover::cli
