#include "app/gui/panels/controls.h"
#include "app/gui/session/formats.h"
#include "app/gui/window/theme.h"
#include "app/gui/window/window_parts.h"

#include <QAction>
#include <QBoxLayout>
#include <QDir>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace gusset::gui {
namespace {

QLayout* makeTitle()
{
    auto* logo = new QLabel;
    logo->setPixmap(themedIcon("gusset").pixmap(64, 64));
    auto* name =
        new QLabel("<h1 style='margin: 0'>Gusset</h1>" + qt(tr("Steel between CIS/2 and IFC, checked part by part.")));
    auto* row = new QHBoxLayout;
    row->setSpacing(14);
    row->addWidget(logo);
    row->addWidget(name, 1);
    return row;
}

QLayout* makeButtons(MainWindow& window)
{
    auto* row = new QHBoxLayout;
    const auto add = [&](const char* icon, const std::string& text, const std::function<void()>& run) {
        auto* button = new QPushButton(themedIcon(icon), " " + qt(text));
        button->setMinimumHeight(40);
        QObject::connect(button, &QPushButton::clicked, &window, run);
        row->addWidget(button);
        return button;
    };
    add("open", tr("Open a file…"), [&window] { window.findChild<QAction*>("open")->trigger(); });
    add("compare", tr("Compare two files…"), [&window] { window.findChild<QAction*>("compare")->trigger(); });
    add("assembly", tr("Open the example"), [&window] {
        window.session().open({exampleFile()});
    })->setObjectName("example");
    return row;
}

QWidget* makeRecentList(Session& session)
{
    auto* list = new QListWidget;
    list->setObjectName("recentFiles");
    list->setAccessibleName(qt(tr("Recent files")));
    list->setSpacing(3);
    list->setTextElideMode(Qt::ElideMiddle);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    const QStringList paths = recentFiles();
    for (const QString& path : paths)
        list->addItem(QFileInfo(path).fileName() + "   —   " + QDir::toNativeSeparators(QFileInfo(path).path()));
    const auto open = [&session, paths](const QModelIndex& index) { session.open({toPath(paths[index.row()])}); };
    QObject::connect(list, &QListWidget::clicked, &session, open);
    QObject::connect(list, &QListWidget::activated, &session, open);
    return list;
}

} // namespace

QWidget* makeStartPage(MainWindow& window)
{
    auto* card = new QWidget;
    card->setMaximumWidth(640);
    auto* column = new QVBoxLayout(card);
    column->setSpacing(12);
    column->addStretch(2);
    column->addLayout(makeTitle());
    column->addSpacing(12);
    column->addLayout(makeButtons(window));
    std::vector<std::string> formats;
    for (const PluginInfo* reader : window.session().pipeline().registry().plugins(PluginInfo::Role::Reader))
        formats.push_back(tr(reader->name.c_str()));
    column->addWidget(makeHint(qt(tr("Or drop a file here: %1. Drop two to compare them.", join(formats, ", ")))));
    if (!recentFiles().isEmpty()) {
        column->addSpacing(12);
        column->addWidget(new QLabel("<b>" + qt(tr("Recent files")) + "</b>"));
        column->addWidget(makeRecentList(window.session()));
    }
    column->addStretch(3);

    auto* page = new QWidget;
    page->setObjectName("startPage");
    (new QHBoxLayout(page))->addWidget(card);
    return page;
}

} // namespace gusset::gui
