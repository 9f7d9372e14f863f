#include "app/gui/session/preview.h"

#include "app/gui/session/formats.h"
#include "core/document/document.h"

namespace gusset::gui {
namespace {

/// It picks the tables of an export. The window always lists the whole bill of materials.
constexpr const char* contentKey = "table";

void makeRows(Table& table, const Progress& progress)
{
    std::vector<Table::Row> rows;
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        progress.throwIfCancelled();
        rows.push_back(table.row(row));
    }
    table.setRows(std::move(rows));
}

} // namespace

Preview::Preview(const Pipeline& pipeline, const std::string& kind, std::function<void()> onActivity)
    : pipeline_(pipeline), worker_(std::move(onActivity))
{
    for (const Target& target : exportTargets(pipeline))
        if (target.mapping->document == kind && !target_.mapping)
            target_ = target;
}

std::string Preview::excuse() const
{
    if (!target_.mapping)
        return gusset::tr("The plugin that makes this is not installed.");
    return problem_.empty() ? gusset::tr("Being made…") : problem_;
}

void Preview::setSource(std::shared_ptr<const OpenedFile> file, const Options& options)
{
    if (!file || !target_.mapping)
        return;
    const std::vector<OptionSpec> specs = optionsFor(pipeline_, target_, file->format);
    options_ = options;
    if (const auto content = std::ranges::find(specs, contentKey, &OptionSpec::key); content != specs.end())
        options_.set(contentKey, content->defaultValue);
    options_.set("sheets-on-demand", "true");
    std::vector<std::string> arguments = toArguments(options_, specs);
    if (file == file_ && arguments == arguments_)
        return;
    file_ = std::move(file);
    arguments_ = std::move(arguments);
    worker_.cancel();
    std::shared_ptr<const Document> old = std::exchange(document_, nullptr);
    problem_.clear();
    make();
    emit changed();
    worker_.discard(std::move(old));
}

void Preview::setWatched(bool isWatched)
{
    isWatched_ = isWatched;
    make();
}

void Preview::cancel()
{
    if (!worker_.isBusy())
        return;
    worker_.cancel();
    problem_ = gusset::tr("Cancelled. Press F5 to try again.");
    emit changed();
}

void Preview::make()
{
    if (!isWatched_ || !file_ || document_ || worker_.isBusy())
        return;
    problem_.clear();
    worker_.start(
        [this, file = file_, options = options_](const Worker::Job& job) {
            job.announce(target_.mapping->document == "table" ? gusset::tr("Listing the material")
                                                              : gusset::tr("Making the drawings"));
            std::shared_ptr<Document> made;
            const auto keep = [&](Document document, Context&) {
                made = std::make_shared<Document>(std::move(document));
                if (auto* tables = std::get_if<TableDocument>(made.get()))
                    for (Table& table : tables->tables)
                        makeRows(table, job.progress);
            };
            pipeline_.map(*file, *target_.mapping, options, keep, job.progress);
            job.post([this, made] {
                document_ = made;
                emit changed();
            });
        },
        [this](const Failure& failure) { fail(failure); });
    emit changed();
}

void Preview::fail(const Failure& failure)
{
    problem_ = failure.sentence;
    emit changed();
}

void Preview::drawSheet(std::size_t index)
{
    problem_.clear();
    worker_.start(
        [this, index, draw = std::get<DrawingDocument>(*document_).sheets.at(index).draw](const Worker::Job& job) {
            job.announce(gusset::tr("Making the drawings"));
            job.post([this, index, pages = draw(job.progress)] {
                auto& all = std::get<DrawingDocument>(*document_);
                const auto place = all.sheets.erase(all.sheets.begin() + static_cast<std::ptrdiff_t>(index));
                all.sheets.insert(place, pages.sheets.begin(), pages.sheets.end());
                for (const drafting::Layer& layer : pages.layers)
                    if (std::ranges::count(all.layers, layer.name, &drafting::Layer::name) == 0)
                        all.layers.push_back(layer);
                emit sheetDrawn(index, pages.sheets.size());
            });
        },
        [this](const Failure& failure) { fail(failure); });
}

} // namespace gusset::gui
