#include "core/base/environment.h"
#include "core/document/document.h"
#include "core/plugin/qt_plugin.h"
#include "core/plugin/shop_options.h"
#include "plugins/drawing/cutting/cutting_sheets.h"
#include "plugins/drawing/general/arrangement.h"
#include "plugins/drawing/notices.h"
#include "plugins/drawing/shop/shop_sheet.h"

#include <mutex>
#include <set>

namespace gusset::drawing {
namespace {

/// Those that the sheets use: the model's own under Gusset's.
std::vector<drafting::Layer> layersOf(const std::vector<Sheet>& sheets, const Model& model)
{
    std::set<std::string> used;
    for (const Sheet& sheet : sheets)
        for (const drafting::Graphic& graphic : sheet.graphics)
            used.insert(graphic.layer);
    std::vector<drafting::Layer> standard;
    for (const drafting::Layer& layer : standardLayers())
        if (used.erase(layer.name) > 0)
            standard.push_back(layer);
    std::vector<drafting::Layer> layers;
    for (const std::string& name : used) {
        const auto own = std::ranges::find(model.layers, name, &drafting::Layer::name);
        layers.push_back(own == model.layers.end()
                             ? drafting::Layer{name}
                             : drafting::Layer{name, own->description, own->isOn, {own->style.colour}});
    }
    layers.insert(layers.end(), standard.begin(), standard.end());
    return layers;
}

/// What the sheets are drawn from. Those that are drawn on demand outlive the mapping's own context.
struct Desk {
    explicit Desk(const Context& given)
        : model(given.mapped),
          options(given.options), context{options, report, given.kernel, given.progress, given.threads}
    {
        context.steelwork = given.steelwork;
    }

    /// The job refers to it.
    std::shared_ptr<const Model> model;
    /// A sheet that was cancelled may still be on it.
    std::mutex inUse;
    Options options;
    Report report;
    Context context;
    std::optional<Job> job;
    SettingOut settingOut;
};

void drawAt(const std::shared_ptr<Desk>& desk, Sheet& listed)
{
    listed.draw = [desk, draw = std::move(listed.draw)](const Progress& progress) {
        const std::lock_guard lock(desk->inUse);
        desk->context.progress = progress;
        DrawingDocument pages = draw(progress);
        pages.layers = layersOf(pages.sheets, desk->job->model);
        return pages;
    };
}

} // namespace

class DrawingMapping : public QObject, public Mapping {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Mapping" FILE "plugin.json")
    Q_INTERFACES(gusset::Mapping)

public:
    Document map(const Model& model, Context& context) const override
    {
        Selection selection(context.options.list("sheets"));
        std::optional<Letterhead> letterhead;
        if (const std::string& file = context.options.text("title-block"); !file.empty())
            letterhead = readLetterhead(pathFromUtf8(file));
        std::optional<nesting::Supply> supply;
        if (selection.namesCutting() ||
            (selection.wantsSome(Selection::Cutting) && !context.options.list("stock").empty()))
            supply = supplyOf(context.options);
        const auto desk = std::make_shared<Desk>(context);
        Job& job = desk->job.emplace(model, desk->context, context.progress.share(0, 0.2));
        job.isOnDemand = context.options.isOn("sheets-on-demand");
        job.letterhead = std::move(letterhead);
        DrawingDocument document{.title = model.project.name, .isImperial = job.isImperial, .step = job.step};
        const bool wantsArrangements =
            selection.wantsSome(Selection::Plans) || selection.wantsSome(Selection::Elevations);
        const SettingOut& settingOut = desk->settingOut =
            wantsArrangements || (selection.wantsSome(Selection::Assemblies) && !job.account.assemblies.empty())
                ? settingOutOf(job, wantsArrangements)
                : SettingOut();
        addArrangementSheets(job, settingOut, selection, document.sheets, context.progress.share(0.2, 0.5));
        addShopSheets(job, settingOut, selection, document.sheets, context.progress.share(0.5, 0.9));
        if (supply)
            addCuttingSheets(job, *supply, selection, document.sheets);
        selection.insistOnMatches();
        if (document.sheets.empty()) {
            desk->report.add(notices::nothing, {});
            addSheets({{papersFor(job).front(), job.tr("Nothing to draw"), job.tr("Blank sheet")}}, 'P', job,
                      document.sheets);
        }
        document.layers = layersOf(document.sheets, model);
        for (Sheet& sheet : document.sheets)
            if (sheet.draw)
                drawAt(desk, sheet);
        desk->context.steelwork = nullptr;
        context.report.append(desk->report);
        return document;
    }
};

} // namespace gusset::drawing

#include "drawing_mapping.moc"
