#include "core/base/system.h"

#include "core/base/text.h"

#include <csignal>
#include <ctime>

namespace gusset {

std::chrono::duration<double> threadProcessorTime()
{
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
}

void setUpConsole() {}

void cancelOnInterrupt(const Progress& progress)
{
    static const Progress job = progress;
    const auto cancel = [](int signal) {
        job.cancel();
        std::signal(signal, SIG_DFL);
    };
    std::signal(SIGINT, cancel);
    std::signal(SIGTERM, cancel);
    // Under nohup it is ignored, and must stay so.
    if (std::signal(SIGHUP, cancel) == SIG_IGN)
        std::signal(SIGHUP, SIG_IGN);
    // A write past the limit on file sizes then fails as one to a full disk does.
    std::signal(SIGXFSZ, SIG_IGN);
}

std::string quotedForShell(const std::string& word)
{
    constexpr std::string_view plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,:/@%";
    return !word.empty() && word.find_first_not_of(plain) == std::string::npos
               ? word
               : "'" + join(split(word, '\''), "'\\''") + "'";
}

void hide(const std::filesystem::path& /*path*/) {}

bool isHidden(const std::filesystem::path& path)
{
    return path.filename().native().starts_with('.');
}

bool isHeldOpen(const std::filesystem::path& /*path*/)
{
    return false;
}

} // namespace gusset
