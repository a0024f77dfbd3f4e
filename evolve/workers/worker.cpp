#include "evolve/workers/worker.hpp"

#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <system_error>
#include <utility>

#include "evolve/workers/wire.hpp"

namespace drover::detail {
namespace {

constexpr std::uint32_t longest_message = 1U << 28;
constexpr std::size_t longest_failure = 300;

void send_message(int socket, const std::string& message) {
  const auto size = static_cast<std::uint32_t>(message.size());
  const std::string framed = std::string(reinterpret_cast<const char*>(&size), sizeof size) + message;
  for (std::string_view rest = framed; !rest.empty();) {
    const ssize_t sent = ::send(socket, rest.data(), rest.size(), MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) return;
    if (sent > 0) rest.remove_prefix(sent);
  }
}

bool receive_bytes(int socket, void* bytes, std::size_t count) {
  for (std::size_t done = 0; done < count;) {
    const ssize_t got = recv(socket, static_cast<char*>(bytes) + done, count - done, 0);
    if (got == 0 || (got < 0 && errno != EINTR)) return false;
    if (got > 0) done += got;
  }
  return true;
}

std::optional<std::string> receive_message(int socket) {
  std::uint32_t size = 0;
  if (!receive_bytes(socket, &size, sizeof size) || size > longest_message) return std::nullopt;
  std::string message(size, '\0');
  if (!receive_bytes(socket, message.data(), size)) return std::nullopt;
  return message;
}

/// Lets go of the store, its lock and the other workers' sockets.
void close_all_but(int socket) {
  std::vector<int> open;
  std::error_code no_procfs;
  for (const auto& entry : std::filesystem::directory_iterator("/proc/self/fd", no_procfs)) {
    open.push_back(std::stoi(entry.path().filename()));
  }
  for (const int descriptor : open) {
    if (descriptor > STDERR_FILENO && descriptor != socket) close(descriptor);
  }
}

void limit_memory(std::size_t bytes) {
  std::size_t pages_in_use = 0;
  std::ifstream("/proc/self/statm") >> pages_in_use;
  rlimit limit{};
  getrlimit(RLIMIT_AS, &limit);
  limit.rlim_cur = std::min<rlim_t>(limit.rlim_cur, pages_in_use * getpagesize() + bytes);
  setrlimit(RLIMIT_AS, &limit);
}

void isolate(int socket) {
  // The coordinator decides when to stop: a Ctrl-C that reaches a worker must not look like a crash.
  for (const int ignored : {SIGINT, SIGTERM, SIGHUP}) std::signal(ignored, SIG_IGN);
  for (const int fatal : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGPROF}) std::signal(fatal, SIG_DFL);
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  dup2(STDERR_FILENO, STDOUT_FILENO);
  close_all_but(socket);
}

/// SIGPROF ends the process once it has computed for this long.
void limit_processor_time(std::chrono::microseconds time) {
  const itimerval timer{{0, 0}, {time.count() / 1'000'000, time.count() % 1'000'000}};
  setitimer(ITIMER_PROF, &timer, nullptr);
}

Result attempt(const Measure& measure, const Job& job) {
  try {
    return measure(job);
  } catch (const std::bad_alloc&) {
    _exit(out_of_memory_status);
  } catch (const std::exception& error) {
    return {.failure = ("threw: " + std::string(error.what())).substr(0, longest_failure)};
  }
}

/// Being `noexcept`, it cannot unwind into the coordinator's code.
[[noreturn]] void serve(int socket, const Measure& measure, const JobLimits& limits) noexcept {
  isolate(socket);
  bool is_limited = false;
  while (const std::optional<std::string> message = receive_message(socket)) {
    const Job job = decode<Job>(*message);
    // A compiler and a user's program would inherit the limit.
    if (!job.runs_program() && !std::exchange(is_limited, true)) limit_memory(limits.memory);
    limit_processor_time(limits.processor_time(job.request.work));
    const auto start = std::chrono::steady_clock::now();
    Result result = attempt(measure, job);
    result.microseconds = (std::chrono::steady_clock::now() - start) / std::chrono::microseconds(1);
    send_message(socket, encode(result));
  }
  _exit(0);
}

}  // namespace

Worker::Worker(const Measure& measure, const JobLimits& limits) {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot connect to a worker");
  }
  const pid_t coordinator = getpid();
  process_ = fork();
  const int cause = errno;
  if (process_ == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != coordinator) _exit(0);
    serve(ends[1], measure, limits);
  }
  close(ends[1]);
  socket_ = ends[0];
  if (process_ < 0) {
    close(socket_);
    throw std::system_error(cause, std::generic_category(), "cannot start a worker");
  }
}

Worker::~Worker() {
  end();
  close(socket_);
}

void Worker::send(const Job& job) const { send_message(socket_, encode(job)); }

std::optional<Result> Worker::receive() const {
  const std::optional<std::string> message = receive_message(socket_);
  if (!message) return std::nullopt;
  return decode<Result>(*message);
}

bool Worker::is_asleep() const {
  std::string status;
  std::getline(std::ifstream("/proc/" + std::to_string(process_) + "/stat"), status);
  // The state follows the program's name, which stands in brackets.
  const std::size_t name_end = status.rfind(") ");
  return name_end == std::string::npos || status[name_end + 2] == 'S';
}

int Worker::end() {
  int status = 0;
  if (const pid_t process = std::exchange(process_, 0); process > 0) {
    kill(process, SIGKILL);
    while (waitpid(process, &status, 0) < 0 && errno == EINTR) continue;
  }
  return status;
}

}  // namespace drover::detail
