#include "app/gui/panels/controls.h"
#include "app/gui/panels/panels.h"
#include "app/gui/session/qt_text.h"
#include "app/gui/session/section_fields.h"
#include "core/base/environment.h"
#include "core/display/unit_text.h"
#include "core/geometry/plane/outline.h"
#include "core/plugin/text_input.h"
#include "core/sections/catalogue.h"

#include <QComboBox>
#include <QCompleter>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPainterPath>
#include <QPushButton>

namespace gusset::gui {
namespace {

constexpr int previewSize = 200;

QPixmap drawingOf(const Profile& profile, const QWidget& widget)
{
    QPainterPath path;
    for (const PlacedSection& placed : profile.sections) {
        const auto addLoop = [&](const Loop& loop) {
            QPolygonF polygon;
            for (const Vec2 point : flattened(loop, 0.1))
                polygon << QPointF(placed.placement.point(point).x, -placed.placement.point(point).y);
            path.addPolygon(polygon);
            path.closeSubpath();
        };
        const Region region = outlineOf(placed.section);
        addLoop(region.outer);
        std::ranges::for_each(region.holes, addLoop);
    }

    QPixmap pixmap(QSize(previewSize, previewSize) * widget.devicePixelRatio());
    pixmap.setDevicePixelRatio(widget.devicePixelRatio());
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF bounds = path.boundingRect();
    const double scale = 0.9 * previewSize / std::max(bounds.width(), bounds.height());
    painter.translate(previewSize / 2.0, previewSize / 2.0);
    painter.scale(scale, scale);
    painter.translate(-bounds.center());
    painter.fillPath(path, widget.palette().highlight());
    return pixmap;
}

class SectionDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(gusset)

public:
    SectionDialog(QWidget* parent, Session& session, std::string name, LengthUnit unit)
        : QDialog(parent), session_(session), name_(std::move(name)), usesInches_(isImperial(unit))
    {
        setObjectName("sectionDialog");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(tr("The section “%1”").arg(qt(name_)));
        for (const std::string& table : session.options().list("sections"))
            session.attempt([&] { catalogue_.addTable(pathFromUtf8(table), codePageOf(session.options())); });
        layOut();
        known_->setCurrentIndex(-1);
        chooseKind(0);
    }

private:
    void layOut()
    {
        known_->setObjectName("knownSection");
        known_->setEditable(true);
        known_->setMinimumContentsLength(24);
        known_->setInsertPolicy(QComboBox::NoInsert);
        for (const std::string& name : catalogue_.nearest(name_, 8))
            known_->addItem(qt(name));
        QStringList names;
        for (const std::string& name : catalogue_.names())
            names << qt(name);
        auto* completer = new QCompleter(names, this);
        completer->setCaseSensitivity(Qt::CaseInsensitive);
        known_->lineEdit()->setCompleter(completer);
        known_->lineEdit()->setPlaceholderText(tr("Pick or type a name"));
        known_->setToolTip(tr("A pair begins with 2, and may end with its gap: 2L4X3X1/4X3/8LLBB, 2UPN200."));
        kind_->setObjectName("sectionKind");
        for (const SectionKind& kind : sectionKinds())
            kind_->addItem(qt(kind.label));
        connect(known_, &QComboBox::currentTextChanged, this, &SectionDialog::chooseKnown);
        connect(kind_, &QComboBox::activated, this, &SectionDialog::chooseKind);

        form_->addRow(tr("&Known section"), known_);
        form_->addRow(tr("Or a s&hape"), kind_);
        preview_->setFixedSize(previewSize, previewSize);
        QPushButton* save = buttons_->addButton(tr("&Save to a table…"), QDialogButtonBox::ActionRole);
        save->setObjectName("saveSection");
        buttons_->addButton(use_, QDialogButtonBox::AcceptRole);
        use_->setObjectName("useSection");
        buttons_->button(QDialogButtonBox::Cancel)->setIcon({});
        connect(save, &QPushButton::clicked, this, &SectionDialog::save);
        connect(buttons_, &QDialogButtonBox::accepted, this, [this] { define({}); });
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);

        auto* layout = new QGridLayout(this);
        layout->addLayout(form_, 0, 0);
        layout->addWidget(preview_, 0, 1, Qt::AlignTop);
        layout->addWidget(remark_, 1, 0, 1, 2);
        layout->addWidget(buttons_, 2, 0, 1, 2);
    }

    void chooseKind(int index)
    {
        const QSignalBlocker quiet(known_);
        known_->clearEditText();
        setSection(sectionKinds().at(index).blank);
    }

    void chooseKnown(const QString& name)
    {
        const auto found = catalogue_.find(name.toStdString(), usesInches_);
        if (found && found->profile.sections.size() == 1 && kindOf(found->profile.sections.front().section) >= 0)
            setSection(found->profile.sections.front().section);
        else if (const auto builtIn = SectionCatalogue().find(name.toStdString()))
            setAlias(name.toStdString(), *builtIn);
        else
            refuse(found ? tr("Only a built-in section can be doubled here.") : tr("No section has this name."));
    }

    void removeFields()
    {
        constexpr int fixedRows = 2;
        while (form_->rowCount() > fixedRows)
            form_->removeRow(fixedRows);
    }

    void setAlias(const std::string& name, const CatalogueSection& known)
    {
        removeFields();
        kind_->setCurrentIndex(-1);
        offer(name, known.profile);
        if (!known.assumption.empty())
            remark_->setText(remark_->text() + "\n" + tr("Assumed: %1.").arg(qt(known.assumption)));
    }

    void setSection(const Section& section)
    {
        section_ = section;
        kind_->setCurrentIndex(kindOf(section_));
        removeFields();
        for (const SectionField& field : fieldsOf(section_)) {
            const double size = field.factor * (usesInches_ ? millimetresPer(LengthUnit::Inch) : 1);
            auto* box = new QDoubleSpinBox;
            box->setRange(0, 100'000);
            box->setDecimals(usesInches_ ? 4 : 2);
            box->setSuffix(usesInches_ ? "″" : " mm");
            box->setValue(*field.value / size);
            connect(box, &QDoubleSpinBox::valueChanged, this, [this, field, size](double value) {
                *field.value = value * size;
                check();
            });
            form_->addRow(qt(field.label), box);
        }
        check();
    }

    void check()
    {
        if (const auto fault = faultOf(section_))
            refuse(tr("Pick a section or give its dimensions: %1.").arg(qt(*fault)));
        else
            offer(section_, profileOf(withFittingRadii(section_)));
    }

    void offer(const Session::SectionChoice& choice, const Profile& profile)
    {
        constexpr double kilogramsPerMetreAndSquareMm = 7.85e-3;
        const double mass = areaOf(profile) * kilogramsPerMetreAndSquareMm;
        choice_ = choice;
        preview_->setPixmap(drawingOf(profile, *this));
        remark_->setText(tr("In steel it weighs %1 kg/m.").arg(qt(localText(rounded(mass, 3)))));
        allow(true);
    }

    void refuse(const QString& reason)
    {
        preview_->clear();
        remark_->setText(reason);
        allow(false);
    }

    void allow(bool isAllowed)
    {
        for (QAbstractButton* button : buttons_->buttons())
            button->setEnabled(isAllowed || buttons_->buttonRole(button) == QDialogButtonBox::RejectRole);
        use_->setDefault(true);
    }

    void save()
    {
        const std::vector<std::string> tables = session_.options().list("sections");
        askForFile(this,
                   {tr("Add the section to a table"),
                    {tr("Section tables (*.csv)")},
                    tables.empty() ? "sections.csv" : qt(tables.back()),
                    FileQuestion::Purpose::AddTo},
                   [this](const QString& path) { define(toPath(path)); });
    }

    void define(const std::filesystem::path& table)
    {
        session_.defineSection(name_, choice_, table);
        accept();
    }

    Session& session_;
    std::string name_;
    bool usesInches_;
    SectionCatalogue catalogue_;
    Section section_;
    Session::SectionChoice choice_;
    QFormLayout* form_ = new QFormLayout;
    QComboBox* known_ = new QComboBox;
    QComboBox* kind_ = new QComboBox;
    QLabel* preview_ = new QLabel;
    QLabel* remark_ = makeHint();
    QPushButton* use_ = new QPushButton(tr("&Use"));
    QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Cancel);
};

} // namespace

void askForSection(QWidget* parent, Session& session, const std::string& name, LengthUnit unit)
{
    (new SectionDialog(parent, session, name, unit))->open();
}

} // namespace gusset::gui
