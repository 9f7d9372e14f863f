#include "core/base/language.h"

#include "core/base/catalogues.h"
#include "core/base/environment.h"
#include "core/base/error.h"
#include "core/base/qt_path.h"
#include "core/base/wording.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QLibraryInfo>
#include <QLocale>
#include <QPointer>
#include <QSettings>
#include <QTranslator>

#include <memory>

namespace gusset {
namespace {

QSettings settings()
{
    return QSettings(QSettings::defaultFormat(), QSettings::UserScope, "Gusset", "Gusset");
}

const Language& chosenLanguage()
{
    QStringList wishes{qEnvironmentVariable("GUSSET_LANGUAGE"), QString::fromStdString(storedLanguage())};
    wishes += QLocale::system().uiLanguages();
    for (const QString& wish : wishes)
        for (const Language& language : languages)
            if (wish.left(2) == language.code)
                return language;
    return languages.front();
}

QDir catalogueFolder()
{
    return pathText(installRoot() / "share" / "gusset" / "translations");
}

/// Null if there is no such catalogue.
QTranslator* install(const QDir& folder, const QString& name, const QString& language)
{
    // Given a file that is not there, Qt would try shorter names.
    const QString file = folder.filePath(name + "_" + language + ".qm");
    auto translator = std::make_unique<QTranslator>(QCoreApplication::instance());
    const bool isInstalled =
        QFileInfo::exists(file) && translator->load(file) && QCoreApplication::installTranslator(translator.get());
    return isInstalled ? translator.release() : nullptr;
}

/// Gusset's own catalogue; none for English.
struct Spoken {
    Language language = languages.front();
    QPointer<QTranslator> catalogue;
};

Spoken& spoken()
{
    static Spoken one;
    return one;
}

} // namespace

std::string storedLanguage()
{
    return settings().value("language").toString().toStdString();
}

void storeLanguage(const std::string& code)
{
    settings().setValue("language", QString::fromStdString(code));
}

void setUpLanguage()
{
    const Language& language = chosenLanguage();
    const QString code = language.code;
    if (code == "en")
        return;
    install(QLibraryInfo::path(QLibraryInfo::TranslationsPath), "qtbase", code);
    spoken() = {language, install(catalogueFolder(), "gusset", code)};
}

const Language& spokenLanguage()
{
    return spoken().language;
}

Wording::Wording(const std::string& language)
{
    if (language.empty() || language == languages.front().code)
        return;
    const QString file = catalogueFolder().filePath(QString::fromStdString("gusset_" + language + ".qm"));
    auto catalogue = std::make_shared<QTranslator>();
    if (!QFileInfo::exists(file) || !catalogue->load(file))
        throw FileError(gusset::tr("%1: this translation is missing. Install Gusset again.", file.toStdString()));
    catalogue_ = std::move(catalogue);
}

std::string Wording::term(const std::string& english) const
{
    const QString own = catalogue_ ? catalogue_->translate("gusset", english.c_str()) : QString();
    return own.isEmpty() ? english : own.toStdString();
}

void addCatalogueBeside(const std::filesystem::path& plugin)
{
    QTranslator* own = spoken().catalogue;
    const QFileInfo file(pathText(plugin));
    if (!own || !install(file.dir(), file.completeBaseName(), spoken().language.code))
        return;
    // Qt asks the newest catalogue first.
    QCoreApplication::removeTranslator(own);
    QCoreApplication::installTranslator(own);
}

} // namespace gusset
