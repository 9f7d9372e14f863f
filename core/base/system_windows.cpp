#include "core/base/system.h"

#include "core/base/windows.h"

#include <cstdio>
#include <cstdlib>
#include <fcntl.h>
#include <io.h>

namespace gusset {
namespace {

// MinGW frees a thread's own variables before it destroys them, and Qt keeps one for compiled regular expressions.
// The crash at the thread's end is swallowed, but leaves a lock held, and the program then hangs as it exits.
[[maybe_unused]] const bool compilesNoExpressions = _putenv_s("QT_ENABLE_REGEXP_JIT", "0") == 0;

} // namespace

std::chrono::duration<double> threadProcessorTime()
{
    FILETIME start{};
    FILETIME end{};
    FILETIME system{};
    FILETIME user{};
    GetThreadTimes(GetCurrentThread(), &start, &end, &system, &user);
    const auto ticks = [](FILETIME time) { return std::uint64_t{time.dwHighDateTime} << 32 | time.dwLowDateTime; };
    return windows::Ticks(ticks(system) + ticks(user));
}

void setUpConsole()
{
    // The window's program has no console of its own, and streams only where they are redirected.
    if (AttachConsole(ATTACH_PARENT_PROCESS))
        for (FILE* stream : {stdout, stderr})
            if (_fileno(stream) < 0 || _get_osfhandle(_fileno(stream)) < 0)
                std::freopen("CONOUT$", "w", stream);
    // The console outlives us, with its code page.
    static const UINT before = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8))
        std::atexit([] { SetConsoleOutputCP(before); });
    for (FILE* stream : {stdout, stderr})
        if (_fileno(stream) >= 0 && !_isatty(_fileno(stream)))
            _setmode(_fileno(stream), _O_BINARY);
}

void cancelOnInterrupt(const Progress& progress)
{
    static const Progress job = progress;
    const auto cancel = [](DWORD event) -> BOOL {
        if (job.isCancelled())
            return FALSE;
        job.cancel();
        // Once the console is closed, the program ends as soon as this returns.
        if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
            Sleep(3000);
        return TRUE;
    };
    SetConsoleCtrlHandler(cancel, TRUE);
}

std::string quotedForShell(const std::string& word)
{
    constexpr std::string_view plain = R"(abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.:/\)";
    if (!word.empty() && word.find_first_not_of(plain) == std::string::npos)
        return word;
    std::string quoted = "\"";
    // Backslashes before a quote count half.
    const auto close = [&] { quoted.append(quoted.size() - 1 - quoted.find_last_not_of('\\'), '\\') += '"'; };
    for (const char character : word) {
        if (character != '"' && character != '%') {
            quoted += character;
            continue;
        }
        // The Command Prompt lets these be escaped only outside quotes.
        close();
        quoted += character == '"' ? R"(\^"")" : R"(^%")";
    }
    close();
    return quoted;
}

void hide(const std::filesystem::path& path)
{
    SetFileAttributesW(path.wstring().c_str(), FILE_ATTRIBUTE_HIDDEN);
}

bool isHidden(const std::filesystem::path& path)
{
    const DWORD attributes = GetFileAttributesW(path.wstring().c_str());
    return path.filename().wstring().starts_with(L'.') ||
           (attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_HIDDEN) != 0);
}

bool isHeldOpen(const std::filesystem::path& path)
{
    HANDLE file = CreateFileW(path.wstring().c_str(), DELETE, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                              nullptr, OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE) // NOLINT(performance-no-int-to-ptr)
        return GetLastError() == ERROR_SHARING_VIOLATION;
    CloseHandle(file);
    return false;
}

} // namespace gusset
