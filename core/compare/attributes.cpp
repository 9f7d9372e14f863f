#include "core/compare/attributes.h"

#include "core/base/text.h"
#include "core/model/model.h"
#include "core/steel/material_names.h"

namespace gusset {
namespace {

constexpr Attribute sectionAttribute{"section", translatable("section \"%1\" became \"%2\"")};
constexpr Attribute gradeAttribute{"grade", translatable("grade \"%1\" became \"%2\"")};

/// Without what programs vary freely: case, blanks and the sign between dimensions.
std::string plain(std::string_view name)
{
    std::string text = upperCase(name);
    std::erase(text, ' ');
    std::ranges::replace(text, '*', 'X');
    return text;
}

} // namespace

void AttributeCheck::text(const Attribute& attribute, std::string_view left, std::string_view right,
                          Finding& finding) const
{
    left = trimmed(left);
    right = trimmed(right);
    if (left != right && !left.empty() && (isProof() || !right.empty()))
        finding.note(Verdict::Changed, attribute.word, tr(attribute.phrase, left, right));
}

bool AttributeCheck::isSameGrade(std::string_view left, std::string_view right) const
{
    return left == right || (!isProof() && steel::bareGrade(plain(left)) == steel::bareGrade(plain(right)));
}

bool AttributeCheck::isSameSection(std::string_view left, std::string_view right) const
{
    return left == right || plain(left) == plain(right) || tableNameOf(left) == tableNameOf(right);
}

void AttributeCheck::grade(std::string_view left, std::string_view right, Finding& finding) const
{
    if (!isSameGrade(left, right))
        text(gradeAttribute, left, right, finding);
}

void AttributeCheck::section(std::string_view left, std::string_view right, Finding& finding) const
{
    if (!isSameSection(left, right))
        text(sectionAttribute, left, right, finding);
}

void AttributeCheck::noteMissing(Finding& finding) const
{
    finding.note(Verdict::Missing, {}, isProof() ? tr("not in the output") : tr("only in the first file"));
}

void AttributeCheck::noteExtra(Finding& finding) const
{
    finding.isInLeftFile = false;
    finding.note(Verdict::Extra, {}, isProof() ? tr("only in the output") : tr("only in the second file"));
}

const std::string& AttributeCheck::tableNameOf(std::string_view section) const
{
    return tableNames_.get(std::string(section), [&] {
        const auto found = catalogue_.find(section);
        return plain(found ? found->profile.name : section);
    });
}

std::string inMillimetres(double deviation)
{
    return tr("%1 mm", deviation < 0.1 ? deviation : std::round(deviation * 100) / 100);
}

std::string inMillimetres(Vec3 point)
{
    return tr("(%1, %2, %3) mm", std::llround(point.x), std::llround(point.y), std::llround(point.z));
}

std::string_view gradeOf(const Model& model, Index material)
{
    return material < model.materials.size() ? std::string_view(model.materials[material].name) : std::string_view();
}

} // namespace gusset
