#pragma once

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
    void open(const Files& files);
    void reload();
    /// Shows the open file beside its translation, or alone.
    void setTranslating(bool isTranslating);
    /// Takes up the work that was cancelled or failed.
    void resume();
    void cancel();

    const Options& options() const { return options_; }
    /// Values that are not given take their defaults. A value that is not allowed is a failure and changes nothing.
    void setOptions(const Options& options);
    void setOption(const std::string& key, const std::string& value);
    /// The `gusset convert` line that gives the same file, quoted for a POSIX shell.
    std::string command() const;

    /// Reads the file again with these dimensions for a section name. They are kept in `table`, which is added to the
    /// options, or else until another file is opened.
    void defineSection(const std::string& name, const Section& section, const std::filesystem::path& table = {});
    bool hasUnsavedSections() const { return chosenSections_ != nullptr; }

    /// The extension tells the format. With `only`, just the parts that have those GUIDs.
    void exportTo(const std::filesystem::path& output, const std::vector<std::string>& only = {});

    /// Runs a short step; if it throws an Error, that is a failure.
    bool attempt(const std::function<void()>& step);

signals:
    /// Other files than before are open. snapshotChanged() has been emitted.
    void opened();
    /// Work on the result has begun anew.
    void resumed();
    void snapshotChanged();
    void optionsChanged();
    void activityChanged();
    void exported(const std::filesystem::path& output, const gusset::Translation& translation);
    void failed(const gusset::gui::Failure& failure);
    void fileChanged(const QString& path);

private:
    void adopt(const Files& files, const Snapshot& snapshot);
    void publish(Snapshot snapshot);
    void watchFiles();
    void dropStaleResult();
    void restoreReadingOptions();
    Options withChosenSections() const;

    const Pipeline& pipeline_;
    std::vector<OptionSpec> specs_;
    Options options_;
    /// The options that the open files were read with.
    Options readWith_;
    Files files_;
    /// While opener_ is busy, what it reads.
    Files wanted_;
    Snapshot snapshot_;
    std::unique_ptr<QTemporaryDir> chosenSections_;
    QFileSystemWatcher* watcher_;
    Worker opener_;
    Worker completer_;
    Worker exporter_;
};

} // namespace gusset::gui
