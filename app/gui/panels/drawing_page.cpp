#include "app/gui/panels/layer_list.h"
#include "app/gui/panels/panels.h"
#include "app/gui/view/sheet_view.h"
#include "core/document/document.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QLabel>
#include <QLineEdit>
#include <QSplitter>

namespace gusset::gui {
namespace {

/// The GUIDs by which a sheet may name an item: its own, then its part's, then those of the assemblies that hold it.
std::vector<std::string> namesFor(const Snapshot& snapshot, const std::string& guid)
{
    std::vector<std::string> names{guid};
    const auto ref = snapshot.find(leftSide, guid);
    if (!ref)
        return names;
    const Model& model = snapshot.sides[leftSide].model();
    Index assembly = ref->kind == ItemRef::Kind::Assembly ? ref->index : noIndex;
    if (ref->kind == ItemRef::Kind::Part || ref->kind == ItemRef::Kind::Feature) {
        names.push_back(model.parts[ref->index].guid);
        assembly = model.parts[ref->index].assembly;
    }
    for (Index above = assembly; above != noIndex; above = model.assemblies[above].parent)
        names.push_back(model.assemblies[above].guid);
    // Where only parts have sheets, an assembly goes by its main part.
    for (const Part& part : model.parts)
        if (assembly != noIndex && part.assembly == assembly && part.isMainPart)
            names.push_back(part.guid);
    return names;
}

QListWidgetItem* itemFor(const Sheet& sheet)
{
    auto* item = new QListWidgetItem(qt(sheet.number + "  " + sheet.title));
    const std::string paper = sheet.draw ? "" : " · " + sheet.paperName + " · 1:" + toText(sheet.scale);
    item->setToolTip("<p>" + qt(sheet.title + paper).toHtmlEscaped() + "</p>");
    return item;
}

/// The list of sheets and the layers, beside the sheet.
class DrawingPage : public QSplitter {
    Q_DECLARE_TR_FUNCTIONS(gusset)

public:
    DrawingPage(Session& session, ViewState& state, Banner& banner) : session_(session), state_(state)
    {
        search_->setObjectName("sheetSearch");
        search_->setPlaceholderText(tr("Number or title"));
        search_->setAccessibleName(tr("Search the sheets"));
        search_->setClearButtonEnabled(true);
        sheets_->setObjectName("sheets");
        sheets_->setAccessibleName(tr("Sheets"));
        sheets_->setUniformItemSizes(true);
        sheets_->setTextElideMode(Qt::ElideMiddle);
        sheets_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        view_->setAccessibleName(tr("Sheet"));

        auto* side = new QWidget;
        auto* column = new QVBoxLayout(side);
        column->setContentsMargins(4, 4, 0, 4);
        column->setSpacing(4);
        column->addWidget(search_);
        column->addWidget(sheets_, 3);
        column->addWidget(new QLabel(tr("Layers")));
        column->addWidget(layers_, 2);
        column->addWidget(makePreviewExportButton("exportDrawings", session, session.drawings(), banner));
        addWidget(side);
        addWidget(view_);
        setStretchFactor(1, 1);
        setSizes({12 * fontMetrics().height(), 1});
        setChildrenCollapsible(false);
        setFocusProxy(view_);

        layers_->onSwitched = [this](const std::string& name, bool isOn) {
            switched_[name] = isOn;
            showLayers();
        };
        connect(search_, &QLineEdit::textChanged, this, &DrawingPage::filterSheets);
        connect(sheets_, &QListWidget::currentRowChanged, this, &DrawingPage::showSheet);
        connect(sheets_, &QListWidget::activated, this, &DrawingPage::selectItsParts);
        connect(&session.drawings(), &Preview::changed, this, &DrawingPage::listSheets);
        connect(&session.drawings(), &Preview::sheetDrawn, this, &DrawingPage::listPages);
        connect(&session, &Session::opened, search_, &QLineEdit::clear);
        connect(&state, &ViewState::selectionChanged, this, [this] {
            hasNewSelection_ = true;
            followSelection();
        });
        listSheets();
    }

protected:
    void showEvent(QShowEvent* event) override
    {
        QSplitter::showEvent(event);
        session_.drawings().setWatched(true);
        followSelection();
    }

    void hideEvent(QHideEvent*) override { session_.drawings().setWatched(false); }

private:
    const DrawingDocument* drawings() const { return std::get_if<DrawingDocument>(document_.get()); }

    void listSheets()
    {
        if (const auto before = std::exchange(document_, session_.drawings().document());
            before && before == document_) {
            // A sheet has failed, or was cancelled.
            if (sheets_->currentRow() >= 0 && drawings()->sheets.at(sheets_->currentRow()).draw)
                view_->setMessage(qt(session_.drawings().excuse()));
            return;
        }
        {
            const QSignalBlocker quiet(sheets_);
            sheets_->clear();
        }
        layers_->list(drawings() ? drawings()->layers : std::vector<drafting::Layer>(), switched_);
        if (!drawings() || drawings()->sheets.empty()) {
            view_->setMessage(drawings() ? tr("There is nothing to draw.") : qt(session_.drawings().excuse()));
            return;
        }
        int row = 0;
        for (const Sheet& sheet : drawings()->sheets) {
            row = sheet.title == shownTitle_ ? sheets_->count() : row;
            sheets_->addItem(itemFor(sheet));
        }
        filterSheets();
        sheets_->setCurrentRow(row);
        followSelection();
    }

    void listPages(std::size_t first, std::size_t count)
    {
        const int row = static_cast<int>(first);
        const int shown = sheets_->currentRow();
        {
            const QSignalBlocker quiet(sheets_);
            const std::unique_ptr<QListWidgetItem> listed(sheets_->takeItem(row));
            for (std::size_t page = count; page-- > 0;)
                sheets_->insertItem(row, itemFor(drawings()->sheets.at(first + page)));
            filterSheets();
            sheets_->setCurrentRow(shown > row ? shown + static_cast<int>(count) - 1 : shown);
        }
        layers_->list(drawings()->layers, switched_);
        if (shown == row)
            showSheet(row);
    }

    void filterSheets()
    {
        for (int row = 0; row < sheets_->count(); ++row)
            sheets_->setRowHidden(row,
                                  !sheets_->item(row)->text().contains(search_->text().trimmed(), Qt::CaseInsensitive));
    }

    void showSheet(int row)
    {
        if (row < 0)
            return;
        const Sheet& sheet = drawings()->sheets.at(row);
        shownTitle_ = sheet.title;
        if (sheet.draw) {
            session_.drawings().drawSheet(static_cast<std::size_t>(row));
            return view_->setMessage(qt(session_.drawings().excuse()));
        }
        view_->setSheet(sketchOf(sheet, drawings()->layers), sheet.paperSize);
        showLayers();
    }

    void showLayers()
    {
        std::vector<bool> flags;
        for (const drafting::Layer& layer : view_->sketch().layers)
            flags.push_back(switched_.contains(layer.name) ? switched_.at(layer.name) : layer.isOn);
        view_->showLayers(std::move(flags));
    }

    void selectItsParts(const QModelIndex& index)
    {
        if (const Sheet& sheet = drawings()->sheets.at(index.row()); !sheet.guids.empty())
            state_.select(sheet.guids);
    }

    void followSelection()
    {
        if (!isVisible() || !drawings() || !std::exchange(hasNewSelection_, false) || state_.selection().empty())
            return;
        const std::vector<Sheet>& sheets = drawings()->sheets;
        for (const std::string& guid : namesFor(session_.snapshot(), state_.selection().back())) {
            const auto details = [&](const Sheet& sheet) { return std::ranges::count(sheet.guids, guid) > 0; };
            if (sheets_->currentRow() >= 0 && details(sheets.at(sheets_->currentRow())))
                return;
            if (const auto found = std::ranges::find_if(sheets, details); found != sheets.end()) {
                search_->clear();
                sheets_->setCurrentRow(static_cast<int>(found - sheets.begin()));
                return;
            }
        }
    }

    Session& session_;
    ViewState& state_;
    std::shared_ptr<const Document> document_;
    /// The sheet to come back to when the drawings have been made anew.
    std::string shownTitle_;
    std::map<std::string, bool> switched_;
    bool hasNewSelection_ = false;
    QLineEdit* search_ = new QLineEdit;
    QListWidget* sheets_ = new QListWidget;
    LayerList* layers_ = new LayerList("sheetLayers");
    SheetView* view_ = new SheetView;
};

} // namespace

QWidget* makeDrawingPage(Session& session, ViewState& state, Banner& banner)
{
    return new DrawingPage(session, state, banner);
}

} // namespace gusset::gui
