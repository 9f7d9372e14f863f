#include "core/io/file_set.h"

#include "core/base/environment.h"
#include "core/base/error.h"
#include "core/base/qt_path.h"
#include "core/base/system.h"
#include "core/base/text.h"

#include <QFile>
#include <QRegularExpression>
#include <QSet>
#include <QTemporaryDir>

#include <fstream>
#include <set>
#include <thread>

namespace gusset::io {
namespace {

namespace fs = std::filesystem;

QString safeStemOf(const std::string& text)
{
    static const QRegularExpression unsafe(R"([<>:"/\\|?*\p{Cc}\p{Cf}]|^[. ]|[. ]$)");
    static const QRegularExpression device(R"(^(CON|PRN|AUX|NUL|CLOCK\$|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\.|$))",
                                           QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longest = 60;
    QString stem = QString::fromStdU32String(QString::fromStdString(text).toStdU32String().substr(0, longest));
    stem.replace(unsafe, "_");
    return stem.isEmpty() || stem.contains(device) ? "_" + stem : stem;
}

std::set<std::string> namesListedIn(const fs::path& list)
{
    std::set<std::string> names;
    std::ifstream file(list, std::ios::binary);
    for (std::string line; std::getline(file, line);)
        if (const std::string name(trimmed(line));
            name.find_first_of("/\\:") == std::string::npos && !name.starts_with('.'))
            names.insert(name);
    names.erase("");
    return names;
}

void writeList(const fs::path& list, const std::set<std::string>& names)
{
    FileSink sink(list);
    for (const std::string& name : names)
        sink.write(name + "\n");
    sink.commit();
    hide(list);
}

std::error_code renameWhenFree(const fs::path& from, const fs::path& to)
{
    // A virus scanner holds each new file for a moment.
    for (int i = 0; i < 20 && isHeldOpen(from); ++i)
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
    std::error_code error;
    fs::rename(from, to, error);
    return error;
}

/// Renames files, and takes all of that back unless it is told to keep it.
class Moves {
public:
    explicit Moves(QTemporaryDir& staging) : staging_(staging) {}
    ~Moves()
    {
        // An old file that cannot go back must not be deleted with the staging folder.
        for (; !done_.empty(); done_.pop_back())
            if (renameWhenFree(done_.back().second, done_.back().first))
                staging_.setAutoRemove(false);
    }

    void make(const fs::path& from, const fs::path& to, const fs::path& shown)
    {
        if (const std::error_code error = renameWhenFree(from, to)) {
            refuseIfHeldOpen(shown);
            throw FileError(tr("%1: the file cannot be written: %2.", toUtf8(shown), error.message()));
        }
        done_.emplace_back(from, to);
    }
    void keep() { done_.clear(); }

private:
    QTemporaryDir& staging_;
    std::vector<std::pair<fs::path, fs::path>> done_;
};

} // namespace

std::vector<std::string> fileStemsFor(std::span<const std::string> texts)
{
    QSet<QString> taken;
    const auto claim = [&](const QString& stem) {
        const qsizetype before = taken.size();
        taken.insert(stem.normalized(QString::NormalizationForm_C).toCaseFolded());
        return taken.size() > before;
    };
    std::vector<std::string> stems(texts.size());
    for (std::size_t i = 0; i < texts.size(); ++i)
        if (const QString stem = safeStemOf(texts[i]); stem.toStdString() == texts[i] && claim(stem))
            stems[i] = texts[i];
    QHash<QString, int> numbers;
    for (std::size_t i = 0; i < texts.size(); ++i)
        for (const QString base = stems[i].empty() ? safeStemOf(texts[i]) : QString(); stems[i].empty();) {
            const int number = ++numbers[base];
            if (const QString stem = number == 1 ? base : base + "~" + QString::number(number); claim(stem))
                stems[i] = stem.toStdString();
        }
    return stems;
}

std::vector<std::string> replaceFileSet(const fs::path& folder, const std::string& kind,
                                        std::span<const NamedFile> files, std::span<const std::string> extensions)
{
    std::error_code error;
    if (fs::create_directories(folder, error); error)
        throw FileError(tr("%1: the folder cannot be made: %2.", toUtf8(folder), error.message()));
    const fs::path list = folder / (".gusset-" + kind);
    const std::set<std::string> old = namesListedIn(list);
    const auto isThere = [&](const fs::path& path) { return fs::exists(fs::symlink_status(path, error)); };

    QTemporaryDir staging(pathText(folder / ".gusset-XXXXXX"));
    if (!staging.isValid())
        throw FileError(tr("%1: the file cannot be written: %2.", toUtf8(folder), staging.errorString().toStdString()));
    const fs::path fresh = toPath(staging.path());
    hide(fresh);
    std::set<std::string> names;
    for (const auto& [name, bytes] : files) {
        QFile file(pathText(fresh / ("new" + toText(names.size()))));
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes) ||
            !file.flush())
            throw FileError(tr("%1: the file cannot be written: %2.", toUtf8(folder / pathFromUtf8(name)),
                               file.errorString().toStdString()));
        if (name.find_first_of("/\\") != std::string::npos || !names.insert(name).second)
            throw FileError(tr("%1 is named for two different outputs.", name));
    }

    Moves moves(staging);
    std::size_t count = 0;
    for (const std::string& name : old)
        if (const fs::path path = folder / pathFromUtf8(name); isThere(path) && !fs::is_directory(path, error))
            moves.make(path, fresh / ("old" + toText(count++)), path);
    for (const NamedFile& file : files)
        if (const fs::path path = folder / pathFromUtf8(file.name); isThere(path))
            throw FileError(tr("%1: Gusset did not write this file, and does not overwrite it. Move it away, or choose "
                               "another folder.",
                               toUtf8(path)));
    // Should the program be killed from here on, the next export still knows all that may be there.
    std::set<std::string> both = old;
    both.insert(names.begin(), names.end());
    writeList(list, both);
    for (std::size_t i = 0; i < files.size(); ++i)
        moves.make(fresh / ("new" + toText(i)), folder / pathFromUtf8(files[i].name),
                   folder / pathFromUtf8(files[i].name));
    writeList(list, names);
    moves.keep();

    std::set<std::string> others;
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error))
        for (const std::string& extension : extensions)
            if (const std::string name = toUtf8(entry->path().filename());
                lowerCase(name).ends_with("." + extension) && !names.contains(name))
                others.insert(name);
    // One input goes into a folder and several into folders within it, so an earlier export may lie above or below.
    const auto addSetIn = [&](const fs::path& other, const std::string& prefix) {
        for (const std::string& name : namesListedIn(other / list.filename()))
            if (isThere(other / pathFromUtf8(name)))
                others.insert(prefix + name);
    };
    addSetIn(folder / "..", "../");
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error))
        addSetIn(entry->path(), toUtf8(entry->path().filename()) + "/");
    return {others.begin(), others.end()};
}

} // namespace gusset::io
