#include "app/gui/panels/controls.h"
#include "app/gui/panels/panels.h"
#include "app/gui/session/formats.h"
#include "app/gui/session/qt_text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace gusset::gui {
namespace {

/// Those of `first` come first.
QStringList exportFilters(const Pipeline& pipeline, const Target& first)
{
    QStringList filters;
    const std::vector<Target> all = pipeline.targets();
    for (const Target& format : exportTargets(pipeline)) {
        if (format.isMany())
            continue;
        QStringList own;
        for (const bool zipped : {false, true}) {
            std::vector<std::string> extensions;
            for (const Target& target : all)
                if (target.name == format.name && target.zipped == zipped)
                    extensions.push_back(target.extension);
            if (!extensions.empty())
                own << filterOf(zipped ? tr("%1, zipped", format.name) : format.name, extensions);
        }
        filters = format.name == first.name ? own + filters : filters + own;
    }
    return filters;
}

/// A zip archive of a set of files; or the one file that there is, or that holds it all.
void askForOneFile(QWidget* parent, Session& session, const Target& target)
{
    askForFile(parent,
               {qt(tr("Export")),
                {filterOf(tr("%1, zipped", target.name), {"zip"}), filterOf(target.name, target.mapping->extensions)},
                suggestedOutput(session, "-" + target.mapping->format, "zip"),
                FileQuestion::Purpose::Save},
               [&session, format = target.mapping->format](const QString& path) {
                   session.exportTo(toPath(path), {}, format);
               });
}

class ExportDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(gusset)

public:
    ExportDialog(QWidget* parent, Session& session, const Target& first, Banner& banner)
        : QDialog(parent), session_(session), targets_(exportTargets(session.pipeline()))
    {
        setObjectName("exportDialog");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(tr("Export"));
        format_->setObjectName("exportFormat");
        for (const Target& target : targets_)
            format_->addItem(qt(target.name + " (." + target.extension + ")"), qt(target.name));
        format_->setCurrentIndex(format_->findData(qt(first.name)));
        auto* label = new QLabel(tr("&Format"));
        label->setBuddy(format_);
        auto* top = new QHBoxLayout;
        top->setContentsMargins(9, 0, 9, 0);
        top->addWidget(label, 2);
        top->addWidget(format_, 5);

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        buttons->button(QDialogButtonBox::Close)->setIcon({});
        QPushButton* copy = buttons->addButton(tr("Copy command"), QDialogButtonBox::ResetRole);
        copy->setObjectName("copyExportCommand");
        QPushButton* go = buttons->addButton(tr("&Export…"), QDialogButtonBox::AcceptRole);
        go->setObjectName("exportNow");
        go->setDefault(true);
        buttons->addButton(toOneFile_, QDialogButtonBox::ActionRole);
        toOneFile_->setObjectName("exportOneFile");
        layout_->addLayout(top);
        layout_->addWidget(new QWidget, 1);
        layout_->addWidget(buttons);
        listOptions();
        resize(QSize(30, 40).boundedTo(parent->size() / fontMetrics().height()) * fontMetrics().height());

        connect(format_, &QComboBox::activated, this, &ExportDialog::listOptions);
        connect(copy, &QPushButton::clicked, this, [this, &banner] { copyCommand(session_, target(), banner); });
        connect(toOneFile_, &QPushButton::clicked, this, [this] {
            accept();
            askForOneFile(parentWidget(), session_, target());
        });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(buttons, &QDialogButtonBox::accepted, this, [this] {
            accept();
            askForExportFile(parentWidget(), session_, target());
        });
    }

private:
    const Target& target() const { return targets_.at(format_->currentIndex()); }

    void listOptions()
    {
        toOneFile_->setVisible(target().isMany());
        replaceWidget(*layout_, layout_->itemAt(1)->widget(), makeOptionList(session_, session_.optionsFor(target())));
    }

    Session& session_;
    std::vector<Target> targets_;
    QVBoxLayout* layout_ = new QVBoxLayout(this);
    QComboBox* format_ = makeComboBox();
    QPushButton* toOneFile_ = new QPushButton(tr("To &one file…"));
};

} // namespace

QString suggestedOutput(const Session& session, const std::string& suffix, const std::string& extension)
{
    const std::filesystem::path& source = session.files().source;
    return pathText(outputBeside(source == exampleFile() ? source.filename() : source, suffix, extension));
}

void askForExportFile(QWidget* parent, Session& session, const Target& target, const std::vector<std::string>& only)
{
    const std::string suffix = only.empty() ? "" : "-selection";
    if (target.isMany())
        return askForFile(parent,
                          {qt(tr("The folder for %1", target.name)),
                           {},
                           suggestedOutput(session, suffix + "-" + target.mapping->format, ""),
                           FileQuestion::Purpose::FolderToWrite},
                          [&session, only, format = target.mapping->format](const QString& path) {
                              session.exportTo(toPath(path), only, format);
                          });
    askForFile(parent,
               {qt(only.empty() ? tr("Export") : tr("Export the selection")), exportFilters(session.pipeline(), target),
                suggestedOutput(session, suffix, target.extension), FileQuestion::Purpose::Save},
               [&session, only](const QString& path) { session.exportTo(toPath(path), only); });
}

QWidget* makePreviewExportButton(const char* name, Session& session, const Preview& preview, Banner& banner)
{
    auto* button = new QPushButton(qt(tr("Options and export…")));
    button->setObjectName(name);
    // A second export would cancel the first.
    const auto enable = [button, &session, &preview] {
        button->setEnabled(preview.target().mapping != nullptr && session.canExport());
    };
    enable();
    QObject::connect(&session, &Session::activityChanged, button, enable);
    QObject::connect(button, &QPushButton::clicked, button, [button, &session, &preview, &banner] {
        askForExportOptions(button->window(), session, preview.target(), banner);
    });
    return button;
}

void askForExportOptions(QWidget* parent, Session& session, const Target& target, Banner& banner)
{
    (new ExportDialog(parent, session, target, banner))->open();
}

} // namespace gusset::gui
