// The options that are set by a click on the model, such as the place of a fire.
#include "app/gui/panels/controls.h"
#include "app/gui/session/formats.h"
#include "app/gui/view/viewport.h"
#include "app/gui/window/window_parts.h"
#include "core/display/class_label.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QStatusBar>

namespace gusset::gui {
namespace {

using Tool = Viewport::Tool;

/// Above a storey's floor: through its doors and windows, as in a plan.
constexpr double cutHeight = 1500;

std::vector<OptionSpec> clickOptions(const Session& session)
{
    std::vector<OptionSpec> specs;
    if (session.snapshot().mode == Snapshot::Mode::Translate)
        specs = session.optionsFor(session.snapshot().target);
    std::erase_if(specs, [](const OptionSpec& spec) { return !spec.click; });
    return specs;
}

/// Empty where the option takes no click on this.
std::function<void()> clickOn(MainWindow& window, const OptionSpec& spec, const Hit& hit)
{
    Session& session = window.session();
    const Model& model = session.snapshot().sides[leftSide].model();
    if (hit.part == noIndex)
        return {};
    const Part& part = model.parts[hit.part];
    if (std::ranges::count(spec.click->classes, part.className) == 0)
        return {};
    return [&session, spec, guid = part.guid, name = part.name, point = hit.point] {
        session.setOption(spec.key, valueAfterClick(spec, session.options(), guid, name, {point.x, point.y, point.z}));
    };
}

class ResultBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(gusset)

public:
    explicit ResultBar(MainWindow& window) : window_(window), session_(window.session())
    {
        setObjectName("resultBar");
        summary_->setObjectName("resultSummary");
        summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        // A second line would resize the views.
        summary_->setWordWrap(false);
        storeys_->setObjectName("lookInto");
        storeys_->setAccessibleName(tr("Look into a storey"));
        storeys_->setToolTip(tr("Cut the building open above a storey's floor"));
        storeys_->setPlaceholderText(tr("Clipped"));
        storeys_->setMinimumContentsLength(16);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(6, 3, 6, 3);
        row->addWidget(storeys_);
        row->addLayout(tools_);
        row->addWidget(summary_, 1);
        hide();

        connect(storeys_, &QComboBox::activated, this, &ResultBar::lookInto);
        connect(&session_, &Session::snapshotChanged, this, &ResultBar::refresh);
        connect(&window.state(), &ViewState::displayChanged, this, &ResultBar::showStorey);
        connect(&window.viewport(), &Viewport::pointed, this, &ResultBar::click);
        connect(&window.viewport(), &Viewport::toolChanged, this, &ResultBar::showTool);
    }

private:
    void refresh()
    {
        std::vector<OptionSpec> specs = clickOptions(session_);
        if (!std::ranges::equal(specs, specs_, {}, &OptionSpec::key, &OptionSpec::key)) {
            specs_ = std::move(specs);
            listTools();
        }
        const auto& translation = session_.snapshot().translation;
        summary_->setText(translation ? qt(translation->summary) : QString());
        summary_->setToolTip(summary_->text());
        setVisible(!specs_.empty() || !summary_->text().isEmpty());

        const std::vector<Storey>& storeys = session_.snapshot().sides[leftSide].model().storeys;
        storeys_->clear();
        storeys_->addItem(tr("The whole building"));
        for (const Storey& storey : storeys)
            storeys_->addItem(tr("Into %1").arg(qt(storey.name)), storey.elevation + cutHeight);
        storeys_->setVisible(!specs_.empty() && !storeys.empty());
        showStorey();
    }

    void listTools()
    {
        Viewport& viewport = window_.viewport();
        qDeleteAll(std::exchange(buttons_, {}));
        if (viewport.tool() == Tool::Point)
            viewport.setTool(Tool::Select);
        for (std::size_t i = 0; i < specs_.size(); ++i) {
            auto* button = new QPushButton(qt(gusset::tr(specs_[i].click->label.c_str())));
            button->setObjectName(qt("click-" + specs_[i].key));
            button->setToolTip("<p>" + qt(gusset::tr(specs_[i].help.c_str())).toHtmlEscaped() + "</p>");
            button->setCheckable(true);
            connect(button, &QPushButton::clicked, this, [this, i, &viewport](bool isOn) {
                chosen_ = i;
                viewport.setTool(isOn ? Tool::Point : Tool::Select);
            });
            tools_->addWidget(button);
            QWidget::setTabOrder(buttons_.empty() ? static_cast<QWidget*>(storeys_) : buttons_.back(), button);
            buttons_.push_back(button);
        }
    }

    void showTool()
    {
        const bool isPointing = window_.viewport().tool() == Tool::Point;
        for (std::size_t i = 0; i < buttons_.size(); ++i)
            buttons_[i]->setChecked(isPointing && i == chosen_);
        if (isPointing)
            window_.statusBar()->showMessage(tr("Click one of these, in either view: %1. Esc ends it.").arg(classes()));
    }

    QString classes() const
    {
        std::vector<std::string> labels;
        for (const std::string& name : specs_.at(chosen_).click->classes)
            if (!name.ends_with("StandardCase"))
                labels.push_back(classLabel(name));
        return qt(join(labels, ", "));
    }

    void click(const Hit& hit)
    {
        if (const auto set = clickOn(window_, specs_.at(chosen_), hit)) {
            set();
            showTool();
        } else if (hit.part != noIndex) {
            const Part& part = session_.snapshot().sides[leftSide].model().parts[hit.part];
            window_.statusBar()->showMessage(
                tr("That is of the class %1. Click one of these: %2.").arg(qt(classLabel(part.className)), classes()));
        }
    }

    void lookInto(int index)
    {
        const QVariant height = storeys_->itemData(index);
        window_.state().changeDisplay([&](Display& display) {
            display.clipping = height.isValid() ? std::optional(Clipping{.position = height.toDouble()}) : std::nullopt;
        });
    }

    void showStorey()
    {
        const std::optional<Clipping>& clipping = window_.state().display().clipping;
        const bool isFromAbove = clipping && clipping->axis == Clipping().axis && !clipping->isFlipped;
        storeys_->setCurrentIndex(isFromAbove ? storeys_->findData(clipping->position) : clipping ? -1 : 0);
    }

    MainWindow& window_;
    Session& session_;
    std::vector<OptionSpec> specs_;
    /// One for each of them.
    std::vector<QPushButton*> buttons_;
    std::size_t chosen_ = 0;
    QComboBox* storeys_ = makeComboBox();
    QHBoxLayout* tools_ = new QHBoxLayout;
    QLabel* summary_ = makeHint();
};

} // namespace

QWidget* makeResultBar(MainWindow& window)
{
    return new ResultBar(window);
}

void addClickCommands(QMenu& menu, MainWindow& window, const Hit& hit)
{
    for (const OptionSpec& spec : clickOptions(window.session()))
        if (const auto set = clickOn(window, spec, hit))
            menu.addAction(qt(tr(spec.click->label.c_str())), &menu, set)->setObjectName(qt("set-" + spec.key));
    menu.addSeparator();
}

} // namespace gusset::gui
