#include "core/base/environment.h"

#include "core/base/text.h"

#include <QCoreApplication>
#include <QDateTime>
#include <spdlog/sinks/stdout_sinks.h>
#include <spdlog/spdlog.h>

namespace gusset {

std::string_view version()
{
    return GUSSET_VERSION;
}

std::filesystem::path installRoot()
{
    return pathFromUtf8(QCoreApplication::applicationDirPath().toStdString()).parent_path();
}

std::int64_t timeStamp()
{
    bool isSet = false;
    const std::int64_t fixed = qgetenv("SOURCE_DATE_EPOCH").toLongLong(&isSet);
    return isSet ? fixed : QDateTime::currentSecsSinceEpoch();
}

std::string isoTime(std::int64_t secondsSince1970)
{
    return QDateTime::fromSecsSinceEpoch(secondsSince1970).toUTC().toString(Qt::ISODate).toStdString();
}

void setUpLogging()
{
    spdlog::set_default_logger(
        std::make_shared<spdlog::logger>("gusset", std::make_shared<spdlog::sinks::stderr_sink_mt>()));
    spdlog::set_level(spdlog::level::from_str(qgetenv("GUSSET_LOG").toStdString()));
}

std::filesystem::path pathFromUtf8(std::string_view text)
{
#ifdef _WIN32
    // The standard library would throw at bytes that are no UTF-8.
    return QString::fromUtf8(text).toStdWString();
#else
    return text;
#endif
}

std::string toUtf8(const std::filesystem::path& path)
{
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

std::string extensionOf(const std::filesystem::path& path)
{
    return lowerCase(toUtf8(path.extension()));
}

} // namespace gusset
