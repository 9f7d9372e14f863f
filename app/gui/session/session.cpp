#include "app/gui/session/session.h"

#include "app/gui/session/formats.h"
#include "app/gui/session/qt_text.h"
#include "core/base/environment.h"
#include "core/geometry/kernel.h"
#include "core/plugin/text_input.h"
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

} // namespace

Session::Session(const Pipeline& pipeline, const Options& options)
    : pipeline_(pipeline), specs_(pipeline.allOptions()), options_(withDefaults(options, specs_)), readWith_(options_),
      watcher_(new QFileSystemWatcher(this)), opener_([this] { emit activityChanged(); }),
      completer_([this] { emit activityChanged(); }), exporter_([this] { emit activityChanged(); }),
      adder_([this] { emit activityChanged(); }), drawings_(pipeline, "drawing", [this] { emit activityChanged(); }),
      tables_(pipeline, "table", [this] { emit activityChanged(); }),
      refiner_(pipeline.kernel().settings(), [this] { publish(snapshot_); })
{
    snapshot_.target = resultTarget(pipeline, "");
    connect(watcher_, &QFileSystemWatcher::fileChanged, this, [this](const QString& path) {
        // A program that saves by replacing the file ends the watch on it.
        watchFiles();
        emit fileChanged(path);
    });
}

Session::~Session() = default;

const Worker* Session::busyWorker() const
{
    for (const Worker* worker : std::initializer_list<const Worker*>{&exporter_, &opener_, &adder_, &completer_,
                                                                     &drawings_.worker(), &tables_.worker()})
        if (worker->isBusy())
            return worker;
    return nullptr;
}

void Session::open(const Files& files, const std::optional<std::string>& result)
{
    // That one file was salvaged is no reason to take the next one with its end missing.
    if (!remedy_.empty()) {
        options_.set(remedy_, files == remedied_ ? "true" : "false");
        emit optionsChanged();
    }
    wanted_ = files;
    wantedResult_ = result;
    const Options options = files.source == files_.source ? workingOptions() : options_;
    opener_.start(
        [this, files, options, result](const Worker::Job& job) {
            const Snapshot snapshot = readFiles(files, {pipeline_, options, job.progress, job.announce});
            pipeline_.kernel().forgetUnused();
            job.post([this, files, snapshot, result] { adopt(files, snapshot, result); });
        },
        [this](const Failure& failure) {
            restoreReadingOptions();
            emit failed(failure);
        });
}

std::optional<OptionSpec> Session::remedyFor(const Failure& failure) const
{
    const auto wasOn = [&](const std::string& key) {
        return key == remedy_ ? wanted_ == remedied_ : options_.isOn(key);
    };
    for (const OptionSpec& spec : pipeline_.readingOptions())
        if (spec.key == failure.remedy && !wasOn(spec.key))
            return spec;
    return std::nullopt;
}

void Session::openWith(const std::string& key)
{
    remedy_ = key;
    remedied_ = wanted_;
    open(Files(wanted_), std::optional(wantedResult_));
}

void Session::reload()
{
    if (opener_.isBusy() || isOpen())
        open(Files(opener_.isBusy() ? wanted_ : files_), opener_.isBusy() ? wantedResult_ : std::nullopt);
}

void Session::adopt(const Files& files, const Snapshot& snapshot, const std::optional<std::string>& result)
{
    const bool isSame = files == files_;
    if (files.source != files_.source && isOpen()) {
        // These were about the other model.
        chosenSections_.reset();
        removeAddedModel();
        for (const OptionSpec& spec : specs_)
            if (spec.click)
                options_.set(spec.key, spec.defaultValue);
        emit optionsChanged();
    }
    files_ = files;
    readWith_ = options_;
    watchFiles();
    std::optional<std::string> format = result;
    if (!format && isSame && snapshot_.isResultChosen)
        format = snapshot_.mode == Mode::Translate ? snapshot_.target.mapping->format : "";
    if (!isSame)
        detail_ = Scene::Detail::Full;
    publish(format && files.against.empty() ? withResult(snapshot, pipeline_, *format) : snapshot);
    updatePreviews();
    if (!isSame)
        emit opened();
    resume();
}

void Session::publish(Snapshot snapshot)
{
    refiner_.applyTo(snapshot);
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

void Session::showResult(const std::string& format)
{
    if (!isOpen())
        return;
    files_.against.clear();
    watchFiles();
    publish(withResult(snapshot_, pipeline_, format));
    resume();
}

void Session::addModel(const std::filesystem::path& path)
{
    adder_.start(
        [this, path, options = options_](const Worker::Job& job) {
            job.post([this, side = readAddedModel(path, {pipeline_, options, job.progress, job.announce})] {
                added_ = side;
                emit addedChanged();
            });
        },
        [this](const Failure& failure) { emit failed(failure); });
}

void Session::removeAddedModel()
{
    adder_.cancel();
    added_ = {};
    emit addedChanged();
}

void Session::setDetail(Scene::Detail detail)
{
    if (std::exchange(detail_, detail) != detail)
        resume();
}

void Session::updatePreviews()
{
    for (Preview* preview : {&drawings_, &tables_})
        preview->setSource(snapshot_.sides[leftSide].file, workingOptions());
}

void Session::resume()
{
    if (!isOpen())
        return;
    emit resumed();
    // The job gives its snapshot away, or the old result would stay in memory until the new one is proved.
    completer_.start(
        [this, snapshot = snapshot_, options = workingOptions(), detail = detail_](const Worker::Job& job) mutable {
            completeSnapshot(std::move(snapshot), {pipeline_, options, job.progress, job.announce, detail},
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
    adder_.cancel();
    completer_.cancel();
    drawings_.cancel();
    tables_.cancel();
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
    if (options_.text(remedy_) != before.text(remedy_))
        remedy_.clear();
    const auto differs = [&](const OptionSpec& spec) { return options_.text(spec.key) != before.text(spec.key); };
    const bool changesResult =
        snapshot_.mode == Mode::Translate && std::ranges::any_of(optionsFor(snapshot_.target), differs);
    const bool changesPieces = isOpen() && std::ranges::any_of(pipeline_.pieceOptions(), differs);
    if (changesResult || changesPieces) {
        Snapshot stale = snapshot_;
        if (changesResult) {
            stale.translation.reset();
            stale.proof.reset();
        }
        if (changesPieces)
            stale.pieces.reset();
        publish(std::move(stale));
        resume();
    }
    if (std::ranges::any_of(pipeline_.readingOptions(), differs))
        reload();
    else
        updatePreviews();
}

void Session::setOption(const std::string& key, const std::string& value)
{
    Options changed = options_;
    changed.set(key, value);
    setOptions(changed);
}

std::vector<OptionSpec> Session::optionsFor(const Target& target) const
{
    return gui::optionsFor(pipeline_, target, isOpen() ? snapshot_.sides[leftSide].file->format : "");
}

std::vector<OptionSpec> Session::allOptionsFor(const Target& target) const
{
    std::vector<OptionSpec> specs = optionsFor(target);
    for (const OptionSpec& spec : pipeline_.readingOptions())
        if (std::ranges::count(specs, spec.key, &OptionSpec::key) == 0)
            specs.push_back(spec);
    return specs;
}

std::string Session::command(const Target& target) const
{
    const std::filesystem::path source = isOpen() ? files_.source : "IN";
    std::vector<std::string> words{"gusset", "convert", toUtf8(source), "-o",
                                   toUtf8(outputBeside(source, "", target.extension))};
    if (target.isMany()) {
        words.back() = toUtf8(outputBeside(source, "-" + target.mapping->format, ""));
        words.insert(words.end(), {"--to", target.mapping->format});
    }
    std::ranges::move(toArguments(workingOptions(), allOptionsFor(target)), std::back_inserter(words));
    return commandLine(words);
}

Options Session::workingOptions() const
{
    return chosenSections_ ? withSectionTable(options_, toPath(chosenSections_->filePath(chosenTable))) : options_;
}

void Session::defineSection(const std::string& name, const SectionChoice& choice, const std::filesystem::path& table)
{
    const auto saveTo = [&](const std::filesystem::path& path) {
        if (const auto* section = std::get_if<Section>(&choice))
            saveToSectionTable(path, name, *section, codePageOf(options_));
        else
            saveAliasToSectionTable(path, name, std::get<std::string>(choice), codePageOf(options_));
    };
    const bool isDefined = attempt([&] {
        if (!table.empty())
            saveTo(table);
        else if (!chosenSections_)
            chosenSections_ = std::make_unique<QTemporaryDir>();
        if (chosenSections_)
            saveTo(toPath(chosenSections_->filePath(chosenTable)));
    });
    if (!isDefined)
        return;
    if (!table.empty()) {
        options_ = withSectionTable(options_, table);
        emit optionsChanged();
    }
    reload();
}

void Session::exportTo(const std::filesystem::path& output, const std::vector<std::string>& only,
                       const std::string& format)
{
    Options options = workingOptions();
    if (!only.empty())
        options.set("only", "guid:" + join(only, ",guid:"));
    exporter_.start(
        [this, file = snapshot_.sides[leftSide].file, output, options, format](const Worker::Job& job) {
            job.announce(gusset::tr("Writing %1", toUtf8(output.filename())));
            const Translation translation = pipeline_.exportFile(
                *file, format.empty() ? pipeline_.targetFor(output) : pipeline_.targetNamed(format), output, options,
                job.progress);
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
        &failure);
    if (failure.status != exitDone)
        emit failed(failure);
    return failure.status == exitDone;
}

} // namespace gusset::gui
