#include "app/gui/session/written.h"

#include "app/gui/session/section_fields.h"
#include "core/display/written_form.h"
#include "core/pipeline/summary.h"
#include "core/step/file.h"

#include <unordered_map>

namespace gusset::gui {
namespace {

std::string solidText(const WrittenForm& form)
{
    switch (form.kind) {
    case WrittenForm::Kind::Sizes: {
        const int kind = kindOf(*form.section);
        return tr("%1 by its sizes, extruded", kind < 0 ? tr("Section") : sectionKinds().at(kind).label);
    }
    case WrittenForm::Kind::Outline:
        return tr("An outline, extruded");
    case WrittenForm::Kind::Swept:
        return tr("A section, swept along a curve or tapered");
    case WrittenForm::Kind::Faces:
        return tr("Faces (a B-rep)");
    default:
        return WrittenForm{form.kind}.name();
    }
}

bool isSameForm(const WrittenForm& a, const WrittenForm& b)
{
    return a.kind == b.kind && a.isShared == b.isShared && a.booleans == b.booleans && a.openings == b.openings;
}

} // namespace

std::string describeForm(const Model& model, std::size_t part)
{
    const WrittenForm form = writtenFormOf(model.parts[part]);
    std::vector<std::string> clauses{solidText(form)};
    if (form.isShared)
        clauses.push_back(tr("other parts that share it: %1",
                             std::ranges::count(model.parts, model.parts[part].sharedBody, &Part::sharedBody) - 1));
    if (form.booleans > 0)
        clauses.push_back(tr("cuts within its body: %1", form.booleans));
    if (form.openings > 0)
        clauses.push_back(tr("cuts as items of their own: %1", form.openings));
    return join(clauses, "; ");
}

std::string describeChange(const OpenedFile& before, const OpenedFile& after)
{
    std::unordered_map<std::string_view, const Part*> old;
    for (const Part& part : before.model->parts)
        old.emplace(part.guid, &part);
    const auto reformed = std::ranges::count_if(after.model->parts, [&](const Part& part) {
        const auto found = old.find(part.guid);
        return found != old.end() && (found->second->className != part.className ||
                                      !isSameForm(writtenFormOf(*found->second), writtenFormOf(part)));
    });
    std::vector<std::string> clauses{describeSize(before) + " → " + describeSize(after)};
    if (before.instances && after.instances)
        clauses.push_back(tr("instances: %1 → %2", before.instances->size(), after.instances->size()));
    if (before.model->parts.size() != after.model->parts.size())
        clauses.push_back(tr("parts: %1 → %2", before.model->parts.size(), after.model->parts.size()));
    clauses.push_back(tr("parts in another form: %1", reformed));
    return join(clauses, " · ");
}

} // namespace gusset::gui
