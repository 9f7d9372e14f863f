#include "app/gui/panels/controls.h"
#include "app/gui/panels/panels.h"
#include "app/gui/session/qt_text.h"
#include "app/gui/window/banner.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileInfo>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

#include <utility>

namespace gusset::gui {
namespace {

using Type = OptionSpec::Type;

QString translated(const std::string& sentence)
{
    return qt(tr(sentence.c_str()));
}

/// Calls `show` now and whenever the options change.
void follow(Session& session, QWidget* widget, const std::function<void(const Options&)>& show)
{
    QObject::connect(&session, &Session::optionsChanged, widget, [&session, show] { show(session.options()); });
    show(session.options());
}

QWidget* makeChoice(Session& session, const OptionSpec& spec)
{
    QComboBox* box = makeComboBox();
    for (const OptionSpec::Choice& choice : spec.choices) {
        box->addItem(translated(choice.label.empty() ? choice.value : choice.label), qt(choice.value));
        box->setItemData(box->count() - 1, translated(choice.help), Qt::ToolTipRole);
    }
    QObject::connect(box, &QComboBox::activated, &session,
                     [&session, spec](int index) { session.setOption(spec.key, spec.choices[index].value); });
    follow(session, box, [box, key = spec.key](const Options& options) {
        box->setCurrentIndex(box->findData(qt(options.text(key))));
    });
    return box;
}

QWidget* makeSwitch(Session& session, const OptionSpec& spec)
{
    auto* box = new QCheckBox(translated(spec.label));
    QObject::connect(box, &QCheckBox::clicked, &session, [&session, spec](bool isOn) {
        // Set back to what this output has anyway, it is no choice that other outputs must follow.
        const std::string value = isOn ? "true" : "false";
        const bool followsAgain = !spec.followsNeed.empty() && value == defaultOf(spec, session.options());
        session.setOption(spec.key, followsAgain ? "" : value);
    });
    follow(session, box, [box, spec](const Options& options) {
        box->setChecked(withDefaults(options, {&spec, 1}).isOn(spec.key));
    });
    return box;
}

QWidget* makeText(Session& session, const OptionSpec& spec)
{
    auto* edit = new QLineEdit;
    // A unit, or a form such as X,Y,Z, helps. A bare word such as NAME is for the command line's help.
    if (spec.type == Type::Number || spec.placeholder.find_first_of(",:=") != std::string::npos)
        edit->setPlaceholderText(translated(spec.placeholder));
    QObject::connect(edit, &QLineEdit::editingFinished, &session, [&session, edit, spec] {
        if (edit->isModified())
            session.setOption(spec.key, typedValue(spec, edit->text()));
    });
    follow(session, edit, [edit, spec](const Options& options) { edit->setText(shownValue(spec, options)); });
    return edit;
}

QWidget* makeFile(Session& session, const OptionSpec& spec)
{
    auto* names = new QLineEdit;
    names->setReadOnly(true);
    names->setFocusPolicy(Qt::NoFocus);
    auto* browse = new QToolButton;
    browse->setText("…");
    browse->setAccessibleName(qt(tr("Choose a file")));
    auto* clear = new QToolButton;
    clear->setText("×");
    clear->setAccessibleName(qt(tr("Use no file")));
    auto* editor = new QWidget;
    auto* row = new QHBoxLayout(editor);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(2);
    for (QWidget* widget : std::initializer_list<QWidget*>{names, browse, clear})
        row->addWidget(widget);

    QObject::connect(browse, &QToolButton::clicked, &session, [&session, editor, spec] {
        askForFile(editor, {.title = translated(spec.label)}, [&session, spec](const QString& path) {
            std::vector<std::string> paths =
                spec.isRepeatable ? session.options().list(spec.key) : std::vector<std::string>();
            paths.push_back(path.toStdString());
            session.setOption(spec.key, join(paths, "\n"));
        });
    });
    QObject::connect(clear, &QToolButton::clicked, &session,
                     [&session, key = spec.key] { session.setOption(key, ""); });
    follow(session, editor, [names, clear, key = spec.key](const Options& options) {
        QStringList files;
        for (const std::string& path : options.list(key))
            files << QFileInfo(qt(path)).fileName();
        names->setText(files.join("; "));
        clear->setEnabled(!files.isEmpty());
    });
    return editor;
}

QString explanationOf(const OptionSpec& spec, const Options& options)
{
    const auto chosen = std::ranges::find(spec.choices, options.text(spec.key), &OptionSpec::Choice::value);
    return translated(chosen == spec.choices.end() || chosen->help.empty() ? spec.help : chosen->help);
}

void addOption(QVBoxLayout& list, Session& session, const OptionSpec& spec, const QCheckBox& help)
{
    const auto make = spec.type == Type::Choice   ? makeChoice
                      : spec.type == Type::Switch ? makeSwitch
                      : spec.type == Type::File   ? makeFile
                                                  : makeText;
    QWidget* editor = make(session, spec);
    editor->setObjectName("option-" + qt(spec.key));
    editor->setAccessibleName(translated(spec.label));
    auto* row = new QHBoxLayout;
    if (spec.type != Type::Switch) {
        auto* label = new QLabel(translated(spec.label));
        label->setBuddy(editor);
        label->setWordWrap(true);
        row->addWidget(label, 2);
    }
    row->addWidget(editor, 5);
    QLabel* hint = makeHint();
    hint->setObjectName("hint-" + qt(spec.key));
    list.addLayout(row);
    list.addWidget(hint);
    list.addSpacing(2);
    const auto show = [editor, hint, spec, &help](const Options& options) {
        const std::string reason = whyInapplicable(spec, options);
        editor->setEnabled(reason.empty());
        hint->setText(reason.empty() ? explanationOf(spec, options) : qt(reason));
        hint->setHidden(!help.isChecked());
        editor->setToolTip("<p>" + (reason.empty() ? translated(spec.help) : qt(reason)).toHtmlEscaped() + "</p>");
        editor->setAccessibleDescription(hint->text());
    };
    follow(session, editor, show);
    QObject::connect(&help, &QCheckBox::toggled, editor, [&session, show] { show(session.options()); });
}

enum class OptionGroup : std::uint8_t { Form, Content, Reading };

OptionGroup groupOf(const OptionSpec& spec, const Pipeline& pipeline)
{
    const auto isIn = [&](const std::vector<OptionSpec>& specs) {
        return std::ranges::count(specs, spec.key, &OptionSpec::key) > 0;
    };
    if (isIn(pipeline.readingOptions()))
        return OptionGroup::Reading;
    const bool isOfFormat = std::ranges::any_of(pipeline.registry().plugins(), [&](const PluginInfo& plugin) {
        return plugin.role != PluginInfo::Role::Transform && isIn(plugin.options);
    });
    return isOfFormat ? OptionGroup::Form : OptionGroup::Content;
}

QWidget* makePresetButton(Session& session)
{
    auto* button = new QPushButton(qt(tr("Presets")));
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    const QStringList filters{qt(tr("Presets (*.json)"))};
    const std::vector<OptionSpec> specs = session.pipeline().allOptions();
    menu->addAction(qt(tr("&Load…")), button,
                    [=, &session] {
                        askForFile(button, {qt(tr("Load a preset")), filters}, [=, &session](const QString& path) {
                            session.attempt([&] { session.setOptions(loadPreset(toPath(path), specs)); });
                        });
                    })
        ->setObjectName("loadPreset");
    menu->addAction(qt(tr("&Save…")), button,
                    [=, &session] {
                        askForFile(button,
                                   {qt(tr("Save the options as a preset")), filters, {}, FileQuestion::Purpose::Save},
                                   [=, &session](const QString& path) {
                                       session.attempt([&] { savePreset(toPath(path), session.options(), specs); });
                                   });
                    })
        ->setObjectName("savePreset");
    menu->addAction(qt(tr("&Reset to the defaults")), button, [&session] { session.setOptions({}); });
    return button;
}

} // namespace

void copyCommand(const Session& session, const Target& target, Banner& banner)
{
    const std::string command = session.command(target);
    QGuiApplication::clipboard()->setText(qt(command));
    if (session.hasUnsavedSections())
        banner.tell(Banner::Tone::Warning,
                    qt(tr("The command is copied. It names a table of the sections that you "
                          "chose, which goes when this file is closed. Copy that table to keep it.")));
    else
        banner.tell(Banner::Tone::Good, qt(tr("Copied: %1", command)));
}

QWidget* makeOptionList(Session& session, const std::vector<OptionSpec>& specs)
{
    auto* list = new QVBoxLayout;
    list->setSpacing(2);
    // The widgets need their parent before a hint is shown, or it would open as a window.
    QWidget* scroller = scrolling(list);
    auto* help = new QCheckBox(qt(tr("Explain each option")));
    help->setObjectName("explainOptions");
    list->addWidget(help);
    for (const auto& [group, title] : {std::pair{OptionGroup::Form, tr("How it is written")},
                                       {OptionGroup::Content, tr("What is written")},
                                       {OptionGroup::Reading, tr("Reading the source")}}) {
        bool hasHeading = false;
        for (const OptionSpec& spec : specs) {
            if (groupOf(spec, session.pipeline()) != group)
                continue;
            if (!std::exchange(hasHeading, true)) {
                list->addSpacing(6);
                list->addWidget(new QLabel("<b>" + qt(title).toHtmlEscaped() + "</b>"));
            }
            addOption(*list, session, spec, *help);
        }
    }
    list->addStretch();
    return scroller;
}

QWidget* makeOptionPanel(Session& session, Banner& banner)
{
    auto* copy = new QPushButton(qt(tr("Copy command")));
    copy->setObjectName("copyCommand");
    copy->setToolTip(qt(tr("Copy the command line that writes the same file")));
    QObject::connect(copy, &QPushButton::clicked, &banner,
                     [&session, &banner] { copyCommand(session, session.snapshot().target, banner); });
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(6, 0, 6, 4);
    buttons->addWidget(makePresetButton(session));
    buttons->addWidget(copy);

    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(new QWidget, 1);
    layout->addLayout(buttons);
    const auto listOptions = [panel, layout, &session] {
        const Snapshot& snapshot = session.snapshot();
        const Side& left = snapshot.sides[leftSide];
        const QString way = qt((left ? left.file->format : "") + " " + snapshot.target.name);
        if (panel->property("way") == way)
            return;
        panel->setProperty("way", way);
        replaceWidget(*layout, layout->itemAt(0)->widget(),
                      makeOptionList(session, session.allOptionsFor(snapshot.target)));
        panel->setFocusProxy(layout->itemAt(0)->widget());
    };
    QObject::connect(&session, &Session::snapshotChanged, panel, listOptions);
    listOptions();
    return panel;
}

} // namespace gusset::gui
