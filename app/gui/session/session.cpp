#include "app/gui/session/session.h"

#include "app/gui/session/qt_text.h"
#include "core/base/environment.h"
#include "core/geometry/kernel.h"
#include "core/sections/catalogue.h"

#include <QFileSystemWatcher>
#include <QTemporaryDir>

namespace gusset::gui {
namespace {

using Mode = Snapshot::Mode;

constexpr const char* sectionsKey = "sections";
constexpr const char* chosenTable = "chosen-sections.csv";

/// A later table overrides an earlier one.
Options withSectionTable(Options options, const std::filesystem::path& table)
{
    std::vector<std::string> tables = options.list(sectionsKey);
    std::erase(tables, toUtf8(table));
    tables.push_back(toUtf8(table));
    options.set(sectionsKey, join(tables, "\n"));
    return options;
}

std::string shellWord(const std::string& word)
{
    constexpr std::string_view plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,:/@%";
    if (!word.empty() && word.find_first_not_of(plain) == std::string::npos)
        return word;
    return "'" + join(split(word, '\''), "'\\''") + "'";
}

} // namespace

Session::Session(const Pipeline& pipeline, const Options& options)
    : pipeline_(pipeline), specs_(pipeline.allOptions()), options_(withDefaults(options, specs_)), readWith_(options_),
      watcher_(new QFileSystemWatcher(this)), opener_([this] { emit activityChanged(); }),
      completer_([this] { emit activityChanged(); }), exporter_([this] { emit activityChanged(); })
{
    connect(watcher_, &QFileSystemWatcher::fileChanged, this, [this](const QString& path) {
        // A program that saves by replacing the file ends the watch on it.
        watchFiles();
        emit fileChanged(path);
    });
}

Session::~Session() = default;

const Worker* Session::busyWorker() const
{
    for (const Worker* worker : {&exporter_, &opener_, &completer_})
        if (worker->isBusy())
            return worker;
    return nullptr;
}

void Session::open(const Files& files)
{
    wanted_ = files;
    const Options options = files.source == files_.source ? withChosenSections() : options_;
    opener_.start(
        [this, files, options](const Worker::Job& job) {
            const Snapshot snapshot = readFiles(files, {pipeline_, options, job.progress, job.announce});
            pipeline_.kernel().forgetUnused();
            job.post([this, files, snapshot] { adopt(files, snapshot); });
        },
        [this](const Failure& failure) {
            restoreReadingOptions();
            emit failed(failure);
        });
}

void Session::reload()
{
    if (opener_.isBusy() || isOpen())
        open(Files(opener_.isBusy() ? wanted_ : files_));
}

void Session::adopt(const Files& files, const Snapshot& snapshot)
{
    const bool isSame = files == files_;
    if (files.source != files_.source)
        chosenSections_.reset();
    files_ = files;
    readWith_ = options_;
    watchFiles();
    Snapshot adopted = snapshot;
    adopted.mode = isSame ? snapshot_.mode : snapshot.mode;
    publish(std::move(adopted));
    if (!isSame)
        emit opened();
    resume();
}

void Session::publish(Snapshot snapshot)
{
    auto old = std::make_shared<Snapshot>(std::exchange(snapshot_, std::move(snapshot)));
    emit snapshotChanged();
    completer_.discard(std::move(old));
}

void Session::watchFiles()
{
    if (const QStringList watched = watcher_->files(); !watched.isEmpty())
        watcher_->removePaths(watched);
    for (const std::filesystem::path& path : {files_.source, files_.against})
        if (std::error_code missing; std::filesystem::exists(path, missing))
            watcher_->addPath(pathText(path));
}

void Session::setTranslating(bool isTranslating)
{
    const Mode mode = isTranslating ? Mode::Translate : Mode::Alone;
    if (!isOpen() || mode == snapshot_.mode)
        return;
    files_.against.clear();
    watchFiles();
    publish({.mode = mode, .sides = {snapshot_.sides[leftSide]}, .tree = snapshot_.tree, .report = snapshot_.report});
    resume();
}

void Session::resume()
{
    if (!isOpen())
        return;
    emit resumed();
    completer_.start(
        [this, snapshot = snapshot_, options = withChosenSections()](const Worker::Job& job) {
            completeSnapshot(snapshot, {pipeline_, options, job.progress, job.announce},
                             [&](const Snapshot& next) { job.post([this, next] { publish(next); }); });
        },
        [this](const Failure& failure) {
            dropStaleResult();
            emit failed(failure);
        });
}

void Session::cancel()
{
    if (busyWorker() == &exporter_) {
        exporter_.cancel();
        return;
    }
    opener_.cancel();
    completer_.cancel();
    restoreReadingOptions();
    dropStaleResult();
}

// The right view never goes on showing what the present options would not give.
void Session::dropStaleResult()
{
    if (snapshot_.mode != Mode::Translate || snapshot_.translation)
        return;
    Snapshot without = snapshot_;
    without.sides[rightSide] = {};
    publish(std::move(without));
}

void Session::restoreReadingOptions()
{
    for (const OptionSpec& spec : pipeline_.readingOptions())
        options_.set(spec.key, readWith_.text(spec.key));
    emit optionsChanged();
}

void Session::setOptions(const Options& options)
{
    const Options before = options_;
    attempt([&] { options_ = withDefaults(options, specs_); });
    emit optionsChanged();
    if (options_ == before)
        return;
    const auto differs = [&](const OptionSpec& spec) { return options_.text(spec.key) != before.text(spec.key); };
    if (snapshot_.mode == Mode::Translate && std::ranges::any_of(pipeline_.writingOptions(nullptr), differs)) {
        Snapshot stale = snapshot_;
        stale.translation.reset();
        stale.proof.reset();
        publish(std::move(stale));
        resume();
    }
    if (std::ranges::any_of(pipeline_.readingOptions(), differs))
        reload();
}

void Session::setOption(const std::string& key, const std::string& value)
{
    Options changed = options_;
    changed.set(key, value);
    setOptions(changed);
}

std::string Session::command() const
{
    const std::filesystem::path source = isOpen() ? files_.source : "IN.stp";
    std::filesystem::path output = std::filesystem::path(source).replace_extension(resultFormat);
    if (output == source)
        output.replace_extension(std::string("out.") + resultFormat);
    std::string line = "gusset convert " + shellWord(toUtf8(source)) + " -o " + shellWord(toUtf8(output));
    for (const std::string& argument : toArguments(withChosenSections(), specs_))
        line += " " + shellWord(argument);
    return line;
}

Options Session::withChosenSections() const
{
    return chosenSections_ ? withSectionTable(options_, toPath(chosenSections_->filePath(chosenTable))) : options_;
}

void Session::defineSection(const std::string& name, const Section& section, const std::filesystem::path& table)
{
    const bool isDefined = attempt([&] {
        if (!table.empty())
            saveToSectionTable(table, name, section);
        else if (!chosenSections_)
            chosenSections_ = std::make_unique<QTemporaryDir>();
        if (chosenSections_)
            saveToSectionTable(toPath(chosenSections_->filePath(chosenTable)), name, section);
    });
    if (!isDefined)
        return;
    if (!table.empty()) {
        options_ = withSectionTable(options_, table);
        emit optionsChanged();
    }
    reload();
}

void Session::exportTo(const std::filesystem::path& output, const std::vector<std::string>& only)
{
    Options options = withChosenSections();
    if (!only.empty())
        options.set("only", "guid:" + join(only, ",guid:"));
    exporter_.start(
        [this, file = snapshot_.sides[leftSide].file, output, options](const Worker::Job& job) {
            job.announce(gusset::tr("Writing %1", toUtf8(output.filename())));
            const Translation translation =
                pipeline_.exportFile(*file, pipeline_.targetFor(output), output, options, job.progress);
            job.post([this, output, translation] { emit exported(output, translation); });
        },
        [this](const Failure& failure) { emit failed(failure); });
}

bool Session::attempt(const std::function<void()>& step)
{
    Failure failure;
    failure.status = runGuarded(
        [&] {
            step();
            return exitDone;
        },
        &failure.sentence);
    if (failure.status != exitDone)
        emit failed(failure);
    return failure.status == exitDone;
}

} // namespace gusset::gui
