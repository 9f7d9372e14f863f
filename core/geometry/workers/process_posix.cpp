#include "core/geometry/workers/process.h"

#include <array>
#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>

namespace gusset {
namespace {

int socketOf(const WorkerLine& line)
{
    return static_cast<int>(line.handle);
}

/// Repeats `step`, which moves some bytes from an offset on, until all are moved.
bool pump(int socket, short event, std::size_t size, const WhileWaiting& whileWaiting, const auto& step)
{
    for (std::size_t done = 0; done < size;) {
        const ssize_t moved = step(done);
        if (moved > 0) {
            done += static_cast<std::size_t>(moved);
            continue;
        }
        if (moved == 0 || (errno != EAGAIN && errno != EINTR))
            return false;
        pollfd wanted{socket, event, 0};
        if (poll(&wanted, 1, whileWaiting ? millisecondsBetweenCalls : -1) <= 0 && whileWaiting)
            whileWaiting();
    }
    return true;
}

/// Returns the system's code for a failure, or 0.
int spawn(std::string program, int socket, pid_t& process)
{
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, socket, STDIN_FILENO);
    // OpenCASCADE prints remarks, which must not land among a command's results.
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);

    const std::array<char*, 2> arguments{program.data(), nullptr};
    const int failure = posix_spawn(&process, program.c_str(), &files, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    return failure;
}

/// The system closes the parent's end however the parent ends. Then there is nobody to work for.
void exitOnHangUp()
{
    pollfd input{STDIN_FILENO, 0, 0};
    while (poll(&input, 1, -1) <= 0) {
    }
    std::_Exit(EXIT_SUCCESS);
}

void lowerLimit(int resource, rlim_t most)
{
    rlimit limit{};
    getrlimit(resource, &limit);
    limit.rlim_cur = std::min(limit.rlim_cur, most);
    setrlimit(resource, &limit);
}

} // namespace

bool WorkerLine::write(std::string_view bytes, const WhileWaiting& whileWaiting) const
{
    return pump(socketOf(*this), POLLOUT, bytes.size(), whileWaiting, [&](std::size_t done) {
        return send(socketOf(*this), bytes.data() + done, bytes.size() - done, MSG_DONTWAIT | MSG_NOSIGNAL);
    });
}

bool WorkerLine::read(std::span<char> bytes, const WhileWaiting& whileWaiting) const
{
    return pump(socketOf(*this), POLLIN, bytes.size(), whileWaiting, [&](std::size_t done) {
        return recv(socketOf(*this), bytes.data() + done, bytes.size() - done, MSG_DONTWAIT);
    });
}

WorkerProcess::WorkerProcess(const std::filesystem::path& program)
{
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        throw std::system_error(errno, std::system_category());
    pid_t process = 0;
    const int failure = spawn(program.native(), ends[1], process);
    close(ends[1]);
    if (failure != 0) {
        close(ends[0]);
        throw std::system_error(failure, std::system_category());
    }
    line_.handle = ends[0];
    process_ = process;
}

WorkerProcess::~WorkerProcess()
{
    kill(static_cast<pid_t>(process_), SIGKILL);
    close(socketOf(line_));
    while (waitpid(static_cast<pid_t>(process_), nullptr, 0) < 0 && errno == EINTR) {
    }
}

bool WorkerProcess::hasEnded() const
{
    // Between shapes a worker says nothing, so anything on the socket is its end.
    pollfd wanted{socketOf(line_), POLLIN, 0};
    return poll(&wanted, 1, 0) > 0;
}

std::chrono::duration<double> WorkerProcess::processorTime() const
{
    clockid_t clock{};
    timespec time{};
    if (clock_getcpuclockid(static_cast<pid_t>(process_), &clock) == 0)
        clock_gettime(clock, &time);
    return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
}

std::optional<WorkerLine> becomeWorker()
{
    if (struct stat status{}; fstat(STDIN_FILENO, &status) != 0 || !S_ISSOCK(status.st_mode))
        return std::nullopt;
    lowerLimit(RLIMIT_DATA, mostBytesOfWorker);
    lowerLimit(RLIMIT_CORE, 0);
    std::thread(exitOnHangUp).detach();
    return WorkerLine{STDIN_FILENO};
}

} // namespace gusset
