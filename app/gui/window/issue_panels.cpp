// The panels Checks and Revision.
#include "app/gui/panels/controls.h"
#include "app/gui/window/issue_list.h"
#include "app/gui/window/window_parts.h"
#include "core/base/environment.h"
#include "core/pipeline/revision.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QInputDialog>
#include <QLineEdit>
#include <QPushButton>
#include <utility>

namespace gusset::gui {
namespace {

class CheckPanel : public IssueList {
public:
    explicit CheckPanel(MainWindow& window) : IssueList(window, "checks", qt(gusset::tr("Checks")))
    {
        addButton("runChecks", gusset::tr("Run"), [this] { runChecks(); });
        addButton("checkOptions", gusset::tr("Limits…"), [this] { askForOptions(); });
        QPushButton* accept = addButton("accept", gusset::tr("Accept…"), [this] { askForRemark(); });
        QPushButton* save =
            addButton("exportChecks", gusset::tr("Export…"), [this] { askToExport(issues_->table(), "-checks"); });
        onChange_ = [=, this] {
            const bool areFindings = issues_ && issues_->model;
            const std::vector<const Issue*> group = chosen();
            save->setEnabled(areFindings);
            accept->setEnabled(areFindings && !group.empty());
            accept->setText(
                qt(!group.empty() && group.front()->acceptance ? gusset::tr("Reopen") : gusset::tr("Accept…")));
        };
        const Session& session = window.session();
        connect(&session, &Session::opened, this, [this] { forget(); });
        // Findings must never stand beside a model that they were not made on.
        const auto follow = [this, &session] {
            if (checked_.front() &&
                checked_ != std::array{session.snapshot().sides[leftSide].file, session.added().file})
                runChecks();
        };
        connect(&session, &Session::snapshotChanged, this, follow);
        connect(&session, &Session::addedChanged, this, follow);
        forget();
    }

    void runChecks()
    {
        const Session& session = window_.session();
        checked_ = {session.snapshot().sides[leftSide].file, session.added().file};
        if (!checked_.front())
            return;
        Options options = session.workingOptions();
        for (const auto& [key, value] : options_.values())
            options.set(key, value);
        if (checked_.back())
            options.set("with", join({{options.text("with"), toUtf8(checked_.back()->path)}}, "\n"));
        run(gusset::tr("Checking…"),
            [this, options, file = checked_.front(), &pipeline = session.pipeline()](const Progress& progress) {
                return [this, found = std::make_shared<const Issues>(pipeline.check(*file, options, progress))] {
                    list(found, found->headline());
                };
            });
    }

    void openTopics(const std::filesystem::path& path)
    {
        checked_ = {};
        run(gusset::tr("Checking…"), [this, path](const Progress&) {
            return [this, path, topics = std::make_shared<const Issues>(readBcf(path))] {
                list(topics, gusset::tr("Topics in %1: %2", toUtf8(path.filename()), topics->list.size()));
                view_->setCurrentIndex(view_->model()->index(0, 0));
            };
        });
    }

private:
    void forget()
    {
        checked_ = {};
        clear(gusset::tr("Run the checks to find clashes, and bolts and marks that will not do."));
    }

    void askForOptions()
    {
        auto* dialog = new QDialog(this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setWindowTitle(qt(gusset::tr("Checks")));
        auto* form = new QFormLayout(dialog);
        const std::vector<OptionSpec> specs = window_.session().pipeline().checkOptions();
        const Options shown = withDefaults(options_, specs);
        const auto typed = std::make_shared<Options>(options_);
        for (const OptionSpec& spec : specs) {
            if (spec.isRepeatable)
                continue;
            QWidget* control = nullptr;
            if (spec.choices.empty()) {
                auto* field = new QLineEdit(shownValue(spec, shown));
                connect(field, &QLineEdit::textChanged, dialog,
                        [=](const QString& text) { typed->set(spec.key, typedValue(spec, text)); });
                control = field;
            } else {
                QComboBox* box = makeComboBox();
                for (const OptionSpec::Choice& choice : spec.choices)
                    box->addItem(qt(gusset::tr(choice.label.c_str())), qt(choice.value));
                box->setCurrentIndex(box->findData(qt(shown.text(spec.key))));
                connect(box, &QComboBox::currentIndexChanged, dialog,
                        [=](int index) { typed->set(spec.key, spec.choices.at(index).value); });
                control = box;
            }
            control->setObjectName(qt(spec.key));
            control->setToolTip(qt(gusset::tr(spec.help.c_str())));
            form->addRow(qt(gusset::tr(spec.label.c_str())), control);
        }
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        form->addRow(buttons);
        connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
        connect(buttons, &QDialogButtonBox::accepted, dialog, [=, this] {
            if (!window_.session().attempt([&] { withDefaults(*typed, specs); }))
                return;
            options_ = *typed;
            dialog->accept();
            runChecks();
        });
        dialog->open();
    }

    void askForRemark()
    {
        if (chosen().front()->acceptance)
            return record(std::nullopt);
        auto* dialog = new QInputDialog(this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setWindowTitle(qt(gusset::tr("Checks")));
        dialog->setLabelText(qt(gusset::tr("Why is this all right?")));
        connect(dialog, &QInputDialog::textValueSelected, this,
                [this](const QString& remark) { record(remark.toStdString()); });
        dialog->open();
    }

    void record(const std::optional<std::string>& remark)
    {
        if (chosen().empty())
            return;
        window_.session().attempt([&] {
            const std::filesystem::path file = acceptanceFileFor(checked_.front()->path, options_.text("accepted"));
            saveAcceptances(file, chosen(), remark);
            const auto updated = std::make_shared<Issues>(*issues_);
            applyAcceptances(file, updated->list);
            const QModelIndex current = view_->currentIndex();
            const int row = (current.parent().isValid() ? current.parent() : current).row();
            list(updated, updated->headline());
            view_->setCurrentIndex(view_->model()->index(row, 0));
        });
    }

    Options options_;
    /// The open file and the added one, as they were when the checks last ran.
    std::array<std::shared_ptr<const OpenedFile>, 2> checked_;
};

class RevisionPanel : public IssueList {
public:
    explicit RevisionPanel(MainWindow& window) : IssueList(window, "revision", qt(gusset::tr("Revision")))
    {
        QPushButton* save =
            addButton("exportRevision", gusset::tr("Export…"), [this] { askToExport(table_, "-changes"); });
        onChange_ = [=, this] { save->setEnabled(issues_ != nullptr); };
        connect(&window.session(), &Session::snapshotChanged, this, [this] { follow(); });
        forget();
    }

private:
    void forget() { clear(gusset::tr("Compare two revisions of a model to see what must be made again.")); }

    void follow()
    {
        const Session& session = window_.session();
        const Snapshot& snapshot = session.snapshot();
        const auto proof = snapshot.mode == Snapshot::Mode::Compare ? snapshot.proof : nullptr;
        if (std::exchange(proof_, proof) == proof)
            return;
        const Pipeline& pipeline = session.pipeline();
        const std::array files{snapshot.sides[leftSide].file, snapshot.sides[rightSide].file};
        if (!proof || pipeline.holdsPieces(*files[0]) || pipeline.holdsPieces(*files[1]))
            return forget();
        run(gusset::tr("Sorting the steel into pieces"),
            [=, this, &pipeline, options = session.workingOptions()](const Progress& progress) {
                const Revision revision = pipeline.revise(*files[0], *files[1], proof->comparison, options, progress);
                return [this, changes = std::make_shared<const Issues>(revision.issues()), table = revision.table(),
                        headline = revision.headline()] {
                    table_ = table;
                    list(changes, headline, true);
                };
            });
    }

    std::shared_ptr<const Proof> proof_;
    TableDocument table_;
};

} // namespace

QWidget* makeCheckPanel(MainWindow& window)
{
    auto* panel = new CheckPanel(window);
    panel->setObjectName("checkList");
    return panel;
}

QWidget* makeRevisionPanel(MainWindow& window)
{
    return new RevisionPanel(window);
}

void addIssueCommands(MainWindow& window, QMenu& menu)
{
    const auto panel = [&window] {
        window.showPanel("checkPanel");
        return static_cast<CheckPanel*>(window.findChild<QWidget*>("checkList"));
    };
    addCommand(menu, {"check", tr("Run the chec&ks"), {{"K"}}}, [panel] { panel()->runChecks(); });
    addCommand(menu, {"openBcf", tr("&Open a BCF file…")}, [panel, &window] {
        askForFile(&window,
                   {qt(tr("Open a BCF file")),
                    {filterOf("BCF", {"bcf", "bcfzip"})},
                    pathText(window.session().files().source.parent_path())},
                   [panel](const QString& path) { panel()->openTopics(toPath(path)); });
    });
}

} // namespace gusset::gui
