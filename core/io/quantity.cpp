#include "core/io/quantity.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <QString>

#include <algorithm>

namespace gusset::io {
namespace {

/// Whether the only mark could as well part thousands, as in 1,200.
bool mayPartThousands(std::string_view number, std::size_t mark)
{
    const std::size_t first = number.front() == '-' || number.front() == '+' ? 1 : 0;
    return mark > first && mark <= first + 3 && number[first] != '0' && number.size() == mark + 4 &&
           number.find_first_of("eE") == number.npos;
}

std::optional<double> parseFraction(std::string_view number)
{
    const auto slash = number.find('/');
    const auto gap = number.substr(0, slash).find_last_of(" -");
    const auto start = gap == number.npos ? 0 : gap + 1;
    const auto whole = start == 0 ? 0 : parseNumber(number.substr(0, gap));
    const auto above = parseNumber(number.substr(start, slash - start));
    const auto below = parseNumber(number.substr(slash + 1));
    if (!whole || !above || !below || *whole < 0 || *above >= *below || *above <= 0)
        return std::nullopt;
    return *whole + *above / *below;
}

/// Spells out ½, full-width digits, and the marks that word processors make of ' and ".
QString withPlainSigns(std::string_view cell)
{
    QString plain;
    for (const QChar sign : QString::fromStdString(std::string(cell))) {
        const char16_t code = sign.unicode();
        const bool isFraction = (code >= u'¼' && code <= u'¾') || (code >= u'⅐' && code <= u'⅞');
        if (isFraction && !plain.isEmpty() && plain.back().isDigit())
            plain += u' ';
        if (isFraction || (code >= u'！' && code <= u'～'))
            plain += QString(sign).normalized(QString::NormalizationForm_KC);
        else
            plain += code == u'’' || code == u'′' ? QChar(u'\'') : code == u'”' || code == u'″' ? QChar(u'"') : sign;
    }
    return plain.replace(u'⁄', u'/').replace(QLatin1String("''"), QLatin1String("\""));
}

} // namespace

WrittenQuantity splitQuantity(std::string_view cell)
{
    // Three digits after an apostrophe are thousands, as in the Swiss 1'200.
    static const QRegularExpression feetAndInches(
        QStringLiteral(R"(^(\d+) ?(?:'|ft\.?)[ -]*(\d\d?(?:[ .,/-][\d/]+)?) ?(?:"|in\.?)?$)"));
    static const QRegularExpression numberAndUnit(QStringLiteral(R"(^([\d .,'/+-]*\d(?:[eE][+-]?\d+)?)\.? *(.*)$)"));
    const QString text = withPlainSigns(cell);
    if (const auto match = feetAndInches.match(text); match.hasMatch())
        return {match.captured(2).toStdString(), "in", match.captured(1).toDouble()};
    const auto match = numberAndUnit.match(text);
    return {match.captured(1).toStdString(), match.captured(2).toStdString()};
}

std::optional<char> decimalMarkIn(std::string_view digits)
{
    const auto last = digits.find_last_of(".,");
    if (last == digits.npos || (last == digits.find_first_of(".,") && mayPartThousands(digits, last)))
        return std::nullopt;
    const bool isRepeated = digits.find(digits[last]) != last;
    return isRepeated == (digits[last] == '.') ? ',' : '.';
}

std::optional<double> parseDigits(std::string_view digits, char decimalMark)
{
    if (digits.find('/') != digits.npos)
        return parseFraction(digits);
    const char mark = decimalMarkIn(digits).value_or(decimalMark);
    std::string plain;
    for (std::size_t i = 0; i < digits.size(); ++i) {
        const bool partsThousands = i > 0 && i < digits.find(mark) &&
                                    std::string_view(".,' ").find(digits[i]) != digits.npos &&
                                    std::min(digits.find_first_not_of("0123456789", i + 1), digits.size()) == i + 4;
        if (!partsThousands)
            plain += digits[i] == mark ? '.' : digits[i];
    }
    return parseNumber(plain);
}

} // namespace gusset::io
