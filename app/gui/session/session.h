#pragma once

#include "app/gui/session/preview.h"
#include "app/gui/session/refiner.h"
#include "app/gui/session/stages.h"
#include "app/gui/session/worker.h"

#include <QObject>

#include <optional>

class QFileSystemWatcher;
class QTemporaryDir;

namespace gusset::gui {

/// The open files, the options, and the work that keeps the result up to date with both. No call blocks.
class Session : public QObject {
    Q_OBJECT

public:
    Session(const Pipeline& pipeline, const Options& options);
    ~Session() override;

    const Pipeline& pipeline() const { return pipeline_; }
    const Snapshot& snapshot() const { return snapshot_; }
    const Files& files() const { return files_; }
    bool isOpen() const { return bool(snapshot_.sides[leftSide]); }
    bool isExporting() const { return exporter_.isBusy(); }
    /// Not while a file is being read or written.
    bool canExport() const { return isOpen() && !opener_.isBusy() && !exporter_.isBusy(); }
    /// The worker that the user is waiting for; null if all are idle.
    const Worker* busyWorker() const;

    /// What is open stays until the new files have been read, and for good if they cannot be.
    /// `result` is as in showResult(); without it, the file gets its usual one.
    void open(const Files& files, const std::optional<std::string>& result = std::nullopt);
    /// The switch that a failure to open tells the user to turn on, if it does.
    std::optional<OptionSpec> remedyFor(const Failure& failure) const;
    /// Opens the files that failed, with this switch on until others are opened.
    void openWith(const std::string& key);
    void reload();
    /// Shows the open file beside what it becomes in this format, or alone for an empty one.
    void showResult(const std::string& format);
    /// A second model, which is shown in both views and is no part of the result. It replaces any other, and goes
    /// when other files are opened.
    void addModel(const std::filesystem::path& path);
    void removeAddedModel();
    const Side& added() const { return added_; }
    /// Bodies, facets, axes or boxes.
    Scene::Detail detail() const { return detail_; }
    void setDetail(Scene::Detail detail);
    /// Has OpenCASCADE mesh these forms of the two scenes. Nobody waits for that, so it is no busyWorker().
    void refine(const std::array<std::vector<Index>, 2>& forms) { refiner_.refine(snapshot_, forms); }
    bool isRefining() const { return refiner_.isBusy(); }
    Preview& drawings() { return drawings_; }
    Preview& tables() { return tables_; }
    /// Takes up the work that was cancelled or failed.
    void resume();
    void cancel();

    const Options& options() const { return options_; }
    /// The same with the table of the sections that were chosen and not saved. Work on the open file takes these.
    Options workingOptions() const;
    /// Values that are not given take their defaults. A value that is not allowed is a failure and changes nothing.
    void setOptions(const Options& options);
    void setOption(const std::string& key, const std::string& value);
    /// The `gusset convert` line that gives the same file, quoted for the system's shell.
    std::string command(const Target& target) const;
    /// Those that bear on writing the open file as this target.
    std::vector<OptionSpec> optionsFor(const Target& target) const;
    /// The same, and then those that bear on reading it.
    std::vector<OptionSpec> allOptionsFor(const Target& target) const;

    /// Dimensions, or the name of a built-in section.
    using SectionChoice = std::variant<Section, std::string>;
    /// Reads the file again with this meaning for a section name. It is kept in `table`, which is added to the
    /// options, or else until another file is opened.
    void defineSection(const std::string& name, const SectionChoice& choice, const std::filesystem::path& table = {});
    bool hasUnsavedSections() const { return chosenSections_ != nullptr; }

    /// Unless a `format` is named, the extension tells it. With `only`, just the parts that have those GUIDs.
    void exportTo(const std::filesystem::path& output, const std::vector<std::string>& only = {},
                  const std::string& format = {});

    /// Runs a short step; if it throws an Error, that is a failure.
    bool attempt(const std::function<void()>& step);

signals:
    /// Other files than before are open. snapshotChanged() has been emitted.
    void opened();
    /// Work on the result has begun anew.
    void resumed();
    void snapshotChanged();
    void addedChanged();
    void optionsChanged();
    void activityChanged();
    void exported(const std::filesystem::path& output, const gusset::Translation& translation);
    void failed(const gusset::Failure& failure);
    void fileChanged(const QString& path);

private:
    void adopt(const Files& files, const Snapshot& snapshot, const std::optional<std::string>& result);
    void updatePreviews();
    void publish(Snapshot snapshot);
    void watchFiles();
    void dropStaleResult();
    void restoreReadingOptions();

    const Pipeline& pipeline_;
    std::vector<OptionSpec> specs_;
    Options options_;
    /// The options that the open files were read with.
    Options readWith_;
    Files files_;
    /// What opener_ reads, or last tried to.
    Files wanted_;
    std::optional<std::string> wantedResult_;
    /// The switch that openWith() has turned on, and for which files.
    std::string remedy_;
    Files remedied_;
    Scene::Detail detail_ = Scene::Detail::Full;
    Snapshot snapshot_;
    Side added_;
    std::unique_ptr<QTemporaryDir> chosenSections_;
    QFileSystemWatcher* watcher_;
    Worker opener_;
    Worker completer_;
    Worker exporter_;
    Worker adder_;
    Preview drawings_;
    Preview tables_;
    Refiner refiner_;
};

} // namespace gusset::gui
