#include "app/shell/json_output.h"

#include "core/base/environment.h"
#include "core/pipeline/revision.h"
#include "core/step/file.h"

#include "core/steel/pieces/section_factor.h"
#include <nlohmann/json.hpp>
#include <spdlog/fmt/fmt.h>

namespace gusset {
namespace {

using Json = nlohmann::ordered_json;

std::string print(const Json& json)
{
    return json.dump(1, ' ', false, Json::error_handler_t::replace) + "\n";
}

Json orNull(std::uint64_t number)
{
    return number == 0 ? Json() : Json(number);
}

Json toJson(const Report& report)
{
    Json entries = Json::array();
    for (const ReportGroup& group : report.grouped())
        for (const ReportEntry* entry : group.entries)
            entries.push_back({{"code", entry->notice->code},
                               {"severity", severityName(entry->notice->severity)},
                               {"file", entry->file},
                               {"instance", orNull(entry->subject.source.instance)},
                               {"line", orNull(entry->subject.source.line)},
                               {"name", entry->subject.name},
                               {"arguments", entry->arguments},
                               {"message", entry->message()},
                               {"advice", entry->advice()}});
    return entries;
}

Json toJson(const std::vector<Tally>& tallies)
{
    Json counts = Json::object();
    for (const Tally& tally : tallies)
        counts[tally.key] = tally.count;
    return counts;
}

Json toJson(const Conversion& conversion)
{
    Json json{{"input", conversion.input},
              {"output", conversion.output},
              {"status", static_cast<int>(conversion.status)},
              {"error", conversion.error.empty() ? Json() : Json(conversion.error)},
              {"written", toJson(conversion.written)},
              {"entries", toJson(conversion.report)}};
    if (!conversion.proof.empty())
        json["proof"] = Json::parse(conversion.proof);
    return json;
}

double toFourDecimals(double value)
{
    return std::round(value * 1e4) / 1e4 + 0.0;
}

std::string textJson(const std::string& text)
{
    const auto isPlain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
    return std::ranges::all_of(text, isPlain) ? '"' + text + '"'
                                              : Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string numberJson(std::optional<double> number)
{
    return number && std::isfinite(toFourDecimals(*number)) ? fmt::to_string(toFourDecimals(*number)) : "null";
}

std::string boxJson(const Box3& box)
{
    if (box.isEmpty())
        return "null";
    return fmt::format("[[{}, {}, {}], [{}, {}, {}]]", numberJson(box.min.x), numberJson(box.min.y),
                       numberJson(box.min.z), numberJson(box.max.x), numberJson(box.max.y), numberJson(box.max.z));
}

/// A part to a line. As a tree of values, the parts of a large model would take longer to print than to mesh.
void appendParts(const Model& model, const std::vector<PartMeasures>& measures, std::string& text)
{
    for (const PartMeasures& measured : measures) {
        const Part& part = model.parts[measured.part];
        text += &measured == measures.data() ? "\n  " : ",\n  ";
        text += fmt::format(R"({{"guid": {}, "name": {}, "class": {}, "box": {}, "volume": {}, "mark": {}, )"
                            R"("section": {}, "grade": {}, "assembly": {}, "instance": {}}})",
                            textJson(part.guid), textJson(part.name), textJson("Ifc" + part.className),
                            boxJson(measured.box), numberJson(measured.volume), textJson(part.mark),
                            textJson(part.sectionName),
                            textJson(part.material == noIndex ? "" : model.materials[part.material].name),
                            textJson(part.assembly == noIndex ? "" : model.assemblies[part.assembly].name),
                            part.source.instance == 0 ? "null" : fmt::to_string(part.source.instance));
    }
}

Json toJson(Vec3 point)
{
    return {toFourDecimals(point.x), toFourDecimals(point.y), toFourDecimals(point.z)};
}

Json sizeOrNull(std::optional<double> size)
{
    return size && *size > 0 ? Json(toFourDecimals(*size)) : Json();
}

Json guidsOf(const Model& model, const std::vector<Index>& parts)
{
    Json guids = Json::array();
    for (const Index part : parts)
        guids.push_back(model.parts[part].guid);
    return guids;
}

Json toJson(const steel::Hole& hole, const steel::Pose& pose)
{
    constexpr std::array forms{"round", "slot", "rectangle", "other"};
    const steel::Hole::End& sunk = *std::ranges::max_element(hole.ends, {}, &steel::Hole::End::sunkWidth);
    return {{"face", faceName(faceOf(hole, pose))},
            {"form", forms.at(static_cast<std::size_t>(hole.form))},
            {"at", toJson(hole.centre)},
            {"direction", toJson(hole.direction)},
            {"diameter", toFourDecimals(hole.width)},
            {"length", toFourDecimals(hole.length)},
            {"along", hole.form == steel::Hole::Form::Round ? Json() : toJson(hole.way)},
            {"depth", toFourDecimals(hole.depth)},
            {"blind", hole.isBlind},
            {"sunkDiameter", sizeOrNull(sunk.sunkWidth)},
            {"sunkDepth", sizeOrNull(sunk.sunkDepth)},
            {"derived", hole.isDerived}};
}

Json toJson(const steel::Cut& cut)
{
    Json json{{"face", faceName(cut.face)},
              {"kind", kindName(cut.parameters)},
              {"box", {toJson(cut.box.min), toJson(cut.box.max)}}};
    json["sizes"] = Json::object();
    for (const Property& property : describe(cut.parameters).properties)
        if (const auto* size = std::get_if<Quantity>(&property.value);
            size && !std::holds_alternative<CuttingPlane>(cut.parameters))
            json["sizes"][property.name] =
                toFourDecimals(size->measure == Measure::Angle ? size->value * 180 / pi : size->value);
    return json;
}

Json toJson(const steel::Piece& piece, const PieceList& list)
{
    constexpr std::array forms{"member", "plate", "bent", "other"};
    const steel::Blank& blank = piece.blank;
    const Transform pose = list.model->parts[piece.parts.front()].placement * list.account.poses[piece.parts.front()];
    Json json{
        {"mark", piece.mark},
        {"quantity", piece.parts.size()},
        {"section", piece.section},
        {"grade", piece.grade},
        {"length", sizeOrNull(blank.length)},
        {"parts", guidsOf(*list.model, piece.parts)},
        {"madeUp", piece.isMarkMadeUp},
        {"namesakes", piece.namesakes},
        {"hand", piece.hand == steel::Hand::None ? Json() : Json(piece.hand == steel::Hand::Left ? "left" : "right")},
        {"opposite", piece.hand == steel::Hand::None ? Json() : Json(piece.opposite)},
        {"nature", piece.substance.nature == Nature::Steel ? "steel" : "hardware"},
        {"ground", piece.substance.isStated ? "stated" : "guessed"},
        {"complete", !piece.isFlawed},
        {"guess", piece.guess.empty() ? Json() : Json(piece.guess)},
        {"stock", forms.at(static_cast<std::size_t>(blank.pose.form))},
        {"width", sizeOrNull(blank.width())},
        {"thickness", sizeOrNull(blank.thickness())},
        {"size", toJson(blank.pose.size)},
        {"pose",
         {{"origin", toJson(pose.origin)}, {"x", toJson(pose.x)}, {"y", toJson(pose.y)}, {"z", toJson(pose.z)}}},
        {"grossWeight", sizeOrNull(blank.gross)},
        {"grossFrom", basisName(blank.basis)},
        {"netWeight", sizeOrNull(piece.net)},
        {"paintArea", sizeOrNull(piece.paintArea / 1e6)},
        {"sectionFactor", sizeOrNull(steel::sectionFactorOf(piece).value_or(steel::SectionFactor()).contour)},
        {"finish", piece.finish},
        {"camber", toFourDecimals(piece.camber)},
        {"assemblies", piece.assemblies},
        {"holes", Json::array()},
        {"cuts", Json::array()}};
    for (const steel::Hole& hole : piece.holes)
        json["holes"].push_back(toJson(hole, blank.pose));
    for (const steel::Cut& cut : piece.cuts)
        json["cuts"].push_back(toJson(cut));
    return json;
}

void addPieces(Json& json, const PieceList& list)
{
    Json pieces = Json::array();
    for (const steel::Piece& piece : list.account.pieces)
        if (!piece.parts.empty())
            pieces.push_back(toJson(piece, list));
    Json assemblies = Json::array();
    for (const steel::AssemblyMark& assembly : list.account.assemblies) {
        Json copies = Json::array();
        for (const steel::AssemblyMark::Copy& copy : assembly.copies)
            copies.push_back(guidsOf(*list.model, copy.parts));
        if (!copies.empty())
            assemblies.push_back({{"mark", assembly.mark},
                                  {"quantity", copies.size()},
                                  {"madeUp", assembly.isMarkMadeUp},
                                  {"namesakes", assembly.namesakes},
                                  {"parts", std::move(copies)}});
    }
    Json bolts = Json::array();
    for (const steel::BoltItem& item : list.account.bolts)
        if (!item.bolts.empty())
            bolts.push_back({{"kind", item.kind},
                             {"diameter", sizeOrNull(item.diameter)},
                             {"length", sizeOrNull(item.length)},
                             {"grade", item.grade},
                             {"standard", item.standard},
                             {"place", item.place == Weld::Place::Unknown
                                           ? Json()
                                           : Json(item.place == Weld::Place::Shop ? "shop" : "site")},
                             {"nuts", item.nuts ? Json(*item.nuts) : Json()},
                             {"washers", item.washers ? Json(*item.washers) : Json()},
                             {"quantity", item.bolts.size()}});
    json["pieces"] = std::move(pieces);
    json["assemblies"] = std::move(assemblies);
    json["bolts"] = std::move(bolts);
}

Json sideOf(const Model& model, Finding::Kind kind, Index index)
{
    if (index == noIndex)
        return {};
    const Item& item = itemOf(model, kind, index);
    return {{"guid", item.guid},
            {"name", item.name},
            {"instance", orNull(item.source.instance)},
            {"line", orNull(item.source.line)}};
}

Json headOf(const OpenedFile& file)
{
    return {{"file", file.name}, {"format", file.format}, {"schema", file.schema}};
}

} // namespace

std::string conversionJson(const std::vector<Conversion>& conversions, bool isBatch)
{
    if (!isBatch)
        return print(toJson(conversions.front()));
    Json files = Json::array();
    for (const Conversion& conversion : conversions)
        files.push_back(toJson(conversion));
    return print({{"files", std::move(files)}});
}

std::string infoJson(const OpenedFile& file, const std::optional<std::vector<PartMeasures>>& measures,
                     const PieceList* pieces)
{
    const Model& model = *file.model;
    Json json = headOf(file);
    json["project"] = model.project.name;
    json["application"] = model.authoringTool;
    json["unit"] = unitName(model.sourceUnit);
    json["instances"] = file.instances ? Json(file.instances->size()) : Json();
    json["counts"] = toJson(tallyOf(model));
    json["entries"] = toJson(file.report);
    if (pieces)
        addPieces(json, *pieces);
    std::string text = print(json);
    if (measures) {
        text.erase(text.rfind("\n}"));
        text += ",\n \"parts\": [";
        appendParts(model, *measures, text);
        text += "\n ]\n}\n";
    }
    return text;
}

std::string validationJson(const OpenedFile& file, const Report& findings, const Report& warnings)
{
    Json json = headOf(file);
    json["valid"] = findings.entries().empty();
    json["findings"] = toJson(findings);
    json["warnings"] = toJson(warnings);
    return print(json);
}

std::string comparisonJson(const Comparison& comparison, const Model& left, const Model& right, const Report* reading,
                           const Revision* revision)
{
    Json counts = Json::object();
    Json differences = Json::array();
    Json measured = Json::array();
    for (const Finding& finding : comparison.findings) {
        Json& ofKind = counts[kindName(finding.kind)];
        if (ofKind.is_null())
            ofKind["total"] = comparison.total(finding.kind);
        ofKind[verdictName(finding.verdict)] = ofKind.value(verdictName(finding.verdict), 0) + 1;
        if (!finding.figures.empty()) {
            Json& entry = measured.emplace_back(Json{{"kind", kindName(finding.kind)}, {"name", finding.name}});
            for (const auto& [name, value] : finding.figures)
                entry[name] = toFourDecimals(value);
        }
        if (finding.verdict != Verdict::Equal || finding.isGuessed || (finding.overlay && !finding.detail.empty()))
            differences.push_back({{"kind", kindName(finding.kind)},
                                   {"name", finding.name},
                                   {"verdict", verdictName(finding.verdict)},
                                   {"differs", finding.differences},
                                   {"deviation", toFourDecimals(finding.deviation)},
                                   {"detail", finding.detail},
                                   {"guessed", finding.isGuessed},
                                   {"left", sideOf(left, finding.kind, finding.left)},
                                   {"right", sideOf(right, finding.kind, finding.right)}});
    }
    Json json{{"holds", comparison.holds()},
              {"summary", comparison.headline()},
              {"counts", std::move(counts)},
              {"differences", std::move(differences)},
              {"measured", std::move(measured)}};
    if (reading)
        json["entries"] = toJson(*reading);
    json["changes"] = Json::array();
    for (const Change& change : revision ? revision->changes.list : std::vector<Change>())
        json["changes"].push_back({{"heading", headingName(change.heading)},
                                   {"kind", kindName(change.kind)},
                                   {"marks", change.marks},
                                   {"quantities", change.quantities},
                                   {"weightChange", toFourDecimals(change.weightChange)},
                                   {"message", change.sentence()}});
    return print(json);
}

std::string issuesJson(const Issues& issues)
{
    Json findings = Json::array();
    for (const Issue& issue : issues.list) {
        Json parts = Json::array();
        for (const Issue::Named& part : issue.parts)
            parts.push_back({{"guid", part.guid}, {"name", part.name}, {"mark", part.mark}});
        findings.push_back({{"code", issue.code},
                            {"parts", std::move(parts)},
                            {"at", issue.at ? toJson(*issue.at) : Json()},
                            {"depth", toFourDecimals(issue.depth)},
                            {"message", issue.message},
                            {"note", issue.isNote},
                            {"accepted", issue.acceptance ? Json(*issue.acceptance) : Json()}});
    }
    return print({{"file", issues.title}, {"findings", std::move(findings)}, {"entries", toJson(issues.report)}});
}

std::string formatsJson(const Registry& registry)
{
    Json plugins = Json::array();
    for (const PluginInfo& plugin : registry.plugins()) {
        Json options = Json::array();
        for (const OptionSpec& option : plugin.options)
            options.push_back(option.key);
        plugins.push_back({{"id", plugin.id},
                           {"role", roleName(plugin.role)},
                           {"name", plugin.name},
                           {"format", plugin.format},
                           {"extensions", plugin.extensions},
                           {"options", std::move(options)},
                           {"file", toUtf8(plugin.file)}});
    }
    Json failures = Json::array();
    for (const PluginFailure& failure : registry.failures())
        failures.push_back({{"file", toUtf8(failure.file)}, {"reason", failure.reason}});
    return print({{"plugins", std::move(plugins)}, {"failures", std::move(failures)}});
}

} // namespace gusset
