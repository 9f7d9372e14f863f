#include "core/geometry/workers/process.h"

#include "core/base/windows.h"

#include <atomic>
#include <string>
#include <vector>

namespace gusset {
namespace {

/// The argument by which a worker knows that its input is a parent's pipe.
constexpr std::wstring_view workerFlag = L" --worker";
/// PROC_THREAD_ATTRIBUTE_JOB_LIST, which older MinGW lacks. With it, no worker is ever outside its job.
constexpr DWORD_PTR jobList = 0x2000D;

HANDLE handleOf(std::intptr_t number)
{
    return reinterpret_cast<HANDLE>(number); // NOLINT(performance-no-int-to-ptr)
}

std::intptr_t released(windows::Handle& handle)
{
    return reinterpret_cast<std::intptr_t>(handle.release());
}

void require(bool hasSucceeded)
{
    if (!hasSucceeded)
        throw std::system_error(static_cast<int>(GetLastError()), std::system_category());
}

windows::Handle owned(HANDLE handle)
{
    require(handle != nullptr && handle != INVALID_HANDLE_VALUE); // NOLINT(performance-no-int-to-ptr)
    return windows::Handle(handle);
}

/// Repeats `start`, which begins to move some bytes from an offset on, until all are moved.
bool pump(HANDLE pipe, std::size_t size, const WhileWaiting& whileWaiting, const auto& start)
{
    constexpr std::size_t mostAtOnce = 1 << 20;
    const windows::Handle event = owned(CreateEventW(nullptr, TRUE, FALSE, nullptr));
    for (std::size_t done = 0; done < size;) {
        OVERLAPPED transfer{.hEvent = event.get()};
        DWORD moved = 0;
        if (!start(done, static_cast<DWORD>(std::min(size - done, mostAtOnce)), &transfer) &&
            GetLastError() != ERROR_IO_PENDING)
            return false;
        try {
            while (whileWaiting && WaitForSingleObject(event.get(), millisecondsBetweenCalls) == WAIT_TIMEOUT)
                whileWaiting();
        } catch (...) {
            // The system must let go of the bytes before their owner does.
            CancelIoEx(pipe, &transfer);
            GetOverlappedResult(pipe, &transfer, &moved, TRUE);
            throw;
        }
        if (!GetOverlappedResult(pipe, &transfer, &moved, TRUE))
            return false;
        done += moved;
    }
    return true;
}

/// The system closes our handle however we end, and so ends what is in the job.
windows::Handle makeJob()
{
    windows::Handle job = owned(CreateJobObjectW(nullptr, nullptr));
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{.ProcessMemoryLimit = mostBytesOfWorker};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_PROCESS_MEMORY |
                                              JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
    require(SetInformationJobObject(job.get(), JobObjectExtendedLimitInformation, &limits, sizeof limits));
    return job;
}

/// It inherits only its own pipe, or it would keep those of other workers open.
windows::Handle spawn(const std::filesystem::path& program, HANDLE pipe, HANDLE job)
{
    SIZE_T size = 0;
    InitializeProcThreadAttributeList(nullptr, 2, 0, &size);
    std::vector<std::byte> storage(size);
    auto* list = reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(storage.data());
    require(InitializeProcThreadAttributeList(list, 2, 0, &size));
    const std::unique_ptr<_PROC_THREAD_ATTRIBUTE_LIST, void (*)(LPPROC_THREAD_ATTRIBUTE_LIST)> attributes(
        list, DeleteProcThreadAttributeList);
    require(
        UpdateProcThreadAttribute(list, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, &pipe, sizeof pipe, nullptr, nullptr));
    require(UpdateProcThreadAttribute(list, 0, jobList, &job, sizeof job, nullptr, nullptr));

    // It has no output, since OpenCASCADE prints remarks, which must not land among a command's results.
    STARTUPINFOEXW startUp{{.cb = sizeof startUp, .dwFlags = STARTF_USESTDHANDLES, .hStdInput = pipe}, list};
    std::wstring command = L'"' + program.wstring() + L'"' + std::wstring(workerFlag);
    PROCESS_INFORMATION started{};
    require(CreateProcessW(program.wstring().c_str(), command.data(), nullptr, nullptr, TRUE,
                           EXTENDED_STARTUPINFO_PRESENT | DETACHED_PROCESS, nullptr, nullptr, &startUp.StartupInfo,
                           &started));
    CloseHandle(started.hThread);
    return windows::Handle(started.hProcess);
}

} // namespace

bool WorkerLine::write(std::string_view bytes, const WhileWaiting& whileWaiting) const
{
    return pump(handleOf(handle), bytes.size(), whileWaiting, [&](std::size_t done, DWORD count, OVERLAPPED* transfer) {
        return WriteFile(handleOf(handle), bytes.data() + done, count, nullptr, transfer);
    });
}

bool WorkerLine::read(std::span<char> bytes, const WhileWaiting& whileWaiting) const
{
    return pump(handleOf(handle), bytes.size(), whileWaiting, [&](std::size_t done, DWORD count, OVERLAPPED* transfer) {
        return ReadFile(handleOf(handle), bytes.data() + done, count, nullptr, transfer);
    });
}

WorkerProcess::WorkerProcess(const std::filesystem::path& program)
{
    // Only a pipe with a name can be waited on for a limited time. It has room for one client, which is ours.
    static std::atomic<unsigned> count = 0;
    constexpr DWORD room = 1 << 16;
    const std::wstring name =
        LR"(\\.\pipe\gusset-)" + std::to_wstring(GetCurrentProcessId()) + L'-' + std::to_wstring(++count);
    windows::Handle ours =
        owned(CreateNamedPipeW(name.c_str(), PIPE_ACCESS_DUPLEX | FILE_FLAG_OVERLAPPED | FILE_FLAG_FIRST_PIPE_INSTANCE,
                               PIPE_REJECT_REMOTE_CLIENTS, 1, room, room, 0, nullptr));
    SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
    const windows::Handle theirs = owned(CreateFileW(name.c_str(), GENERIC_READ | GENERIC_WRITE, 0, &inherited,
                                                     OPEN_EXISTING, FILE_FLAG_OVERLAPPED, nullptr));
    windows::Handle job = makeJob();
    windows::Handle process = spawn(program, theirs.get(), job.get());
    line_.handle = released(ours);
    process_ = released(process);
    job_ = released(job);
}

WorkerProcess::~WorkerProcess()
{
    TerminateProcess(handleOf(process_), 1);
    WaitForSingleObject(handleOf(process_), INFINITE);
    for (const std::intptr_t handle : {line_.handle, process_, job_})
        CloseHandle(handleOf(handle));
}

bool WorkerProcess::hasEnded() const
{
    return WaitForSingleObject(handleOf(process_), 0) != WAIT_TIMEOUT;
}

std::chrono::duration<double> WorkerProcess::processorTime() const
{
    // Asked for the times of another process, Wine gives our own.
    JOBOBJECT_BASIC_ACCOUNTING_INFORMATION used{};
    QueryInformationJobObject(handleOf(job_), JobObjectBasicAccountingInformation, &used, sizeof used, nullptr);
    return windows::Ticks(used.TotalKernelTime.QuadPart + used.TotalUserTime.QuadPart);
}

std::optional<WorkerLine> becomeWorker()
{
    HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    if (!std::wstring_view(GetCommandLineW()).ends_with(workerFlag) || GetFileType(input) != FILE_TYPE_PIPE)
        return std::nullopt;
    // A crash would otherwise open a dialog, and wait there.
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
    return WorkerLine{reinterpret_cast<std::intptr_t>(input)};
}

} // namespace gusset
