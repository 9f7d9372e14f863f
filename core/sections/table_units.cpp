#include "core/sections/table_units.h"

#include "core/base/text.h"
#include "core/model/unit_sizes.h"

#include <QRegularExpression>
#include <QString>

namespace gusset::sections {

NotedUnits::NotedUnits(const io::TableReader& table)
{
    // cm² and lb/ft are no lengths, and "areas in cm" would say nothing of the dimensions.
    static const QString metric = QStringLiteral("mm|millimet(?:re|er)s?");
    static const QString other = QStringLiteral("cm|centimet(?:re|er)s?|m|met(?:re|er)s?|inch(?:es)?|zoll|ft|feet");
    static const QString end = QStringLiteral(R"((?![\w²³⁴/^]))");
    static const QRegularExpression statement(
        QStringLiteral(R"(\b(?:dimensions?|dims|sizes|measurements|units?|uom|maße|abmessungen|einheit))"
                       R"((?:\W+(?:are|given|shown|sind|in))*\W+()") +
        metric + u'|' + other + QStringLiteral(R"(|in(?!\W*\w)))") + end);
    static const QRegularExpression mention(
        QStringLiteral(R"((?:\b(?:inch(?:es)?|imperial|zoll)|[(\[]in|(?:\bin |[(\[])(?:)") + other +
        QStringLiteral("))") + end);
    static const QRegularExpression millimetres(QStringLiteral("\\b(?:") + metric + u')' + end);
    bool hasMention = false;
    bool hasMillimetres = false;
    for (const io::CsvRow* note : table.notes()) {
        const QString text = QString::fromStdString(join(note->cells, " ")).toLower();
        if (const auto match = statement.match(text); match.hasMatch()) {
            stated_.emplace_back(note->line, match.captured(1).toStdString());
            hintAtOtherLengths_ |= !match.captured(1).contains(millimetres);
        }
        hasMention |= text.contains(mention);
        hasMillimetres |= text.contains(millimetres);
        hintAtPounds_ |= text.contains(u"lb/ft") || text.contains(u"lbs/ft") || text.contains(u"plf");
    }
    hintAtOtherLengths_ |= hasMention && !hasMillimetres;
}

std::string_view NotedUnits::lengthUnitAt(std::uint64_t line) const
{
    std::string_view unit;
    for (const auto& [at, stated] : stated_)
        if (unit.empty() || at < line)
            unit = stated;
    return unit;
}

} // namespace gusset::sections
