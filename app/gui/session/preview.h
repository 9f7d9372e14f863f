#pragma once

#include "app/gui/session/worker.h"
#include "core/pipeline/pipeline.h"

#include <QObject>

namespace gusset::gui {

/// The drawings or the tables of the open file, as an export would have them. They are made in the background, and
/// only while somebody looks at them.
class Preview : public QObject {
    Q_OBJECT

public:
    /// `kind` is that of the Document. `onActivity` is called as Worker's `onChange` is.
    Preview(const Pipeline& pipeline, const std::string& kind, std::function<void()> onActivity);

    /// Its mapping is null if no plugin makes such documents.
    const Target& target() const { return target_; }
    /// Null unless it is that of the present file and options. A table's rows are at hand, and need no making.
    std::shared_ptr<const Document> document() const { return document_; }
    /// What to show while there is none.
    std::string excuse() const;
    const Worker& worker() const { return worker_; }

    void setSource(std::shared_ptr<const OpenedFile> file, const Options& options);
    void setWatched(bool isWatched);
    /// Makes a sheet that is only listed. Its pages then take its place, and `sheetDrawn()` or `changed()` follows.
    void drawSheet(std::size_t index);
    void cancel();

signals:
    void changed();
    void sheetDrawn(std::size_t index, std::size_t pages);

private:
    void make();
    void fail(const Failure& failure);

    const Pipeline& pipeline_;
    Target target_;
    std::shared_ptr<const OpenedFile> file_;
    Options options_;
    /// The options that bear on the document, as flags.
    std::vector<std::string> arguments_;
    bool isWatched_ = false;
    std::shared_ptr<Document> document_;
    std::string problem_;
    Worker worker_;
};

} // namespace gusset::gui
