#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string_view>

// All that workers need of the system. There is a source for POSIX, and one for Windows.
namespace gusset {

/// A shape that runs away must not cost the machine's memory.
inline constexpr std::uint64_t mostBytesOfWorker = std::uint64_t{4} << 30;

/// Called this often while the other side keeps us waiting; it may throw. Without one, the wait is endless.
using WhileWaiting = std::function<void()>;
inline constexpr int millisecondsBetweenCalls = 20;

/// One end of the line between a worker and its parent: a socket, or a pipe. It does not own that.
struct WorkerLine {
    std::intptr_t handle = -1;

    /// Both move all the bytes, and are false if the other side has gone.
    bool write(std::string_view bytes, const WhileWaiting& whileWaiting) const;
    bool read(std::span<char> bytes, const WhileWaiting& whileWaiting) const;
};

/// It is killed when this goes, and ends however its parent does. Ctrl-C does not reach it, so is no crash.
class WorkerProcess {
public:
    /// Throws std::system_error.
    explicit WorkerProcess(const std::filesystem::path& program);
    WorkerProcess(const WorkerProcess&) = delete;
    WorkerProcess& operator=(const WorkerProcess&) = delete;
    ~WorkerProcess();

    const WorkerLine& line() const { return line_; }
    /// Only between shapes.
    bool hasEnded() const;
    std::chrono::duration<double> processorTime() const;

private:
    WorkerLine line_;
    std::intptr_t process_ = 0;
    /// On Windows, what limits the process and ends it.
    [[maybe_unused]] std::intptr_t job_ = 0;
};

/// For the worker's main(): the line to its parent. Empty if it was not started as a WorkerProcess.
std::optional<WorkerLine> becomeWorker();

} // namespace gusset
