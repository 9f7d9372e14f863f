#include "core/geometry/moved_box.h"
#include "core/plugin/qt_plugin.h"
#include "core/plugin/shop_options.h"
#include "core/plugin/text_input.h"
#include "core/steel/cutting/probe.h"
#include "plugins/machines/common/piece_files.h"
#include "plugins/machines/nc1_reader/pieces.h"

namespace gusset::machines {
namespace {

constexpr Notice brokenFile{"nc1.broken", Severity::Lost, translatable("the file is left out: %1."),
                            translatable("Export it again.")};
constexpr std::size_t mostParts = 200'000;
constexpr std::size_t mostCuts = 1'000'000;

struct Lot {
    Part part;
    std::size_t quantity = 1;
    std::string grade;
};

std::string stemOf(const std::string& name)
{
    const std::string file = name.substr(name.find_last_of("/\\") + 1);
    return file.substr(0, file.rfind('.'));
}

/// Throws BadData.
std::vector<Lot> lotsIn(const io::Input& input, double kFactor, Report& report)
{
    std::vector<Lot> lots;
    for (Nc1File& file : parseNc1(input.bytes())) {
        const std::string stem = stemOf(input.name());
        if (file.mark.empty() || (file.phase == stem && file.drawing == stem))
            file.mark = stem;
        try {
            lots.push_back({partOf(file, kFactor, report), file.quantity, file.grade});
        } catch (const Error& error) {
            throw BadData(error.what(), {.line = file.line});
        }
    }
    return lots;
}

/// Plates lie flat. Each row runs along Y, and the rows together are about square.
void layOut(Model& model, const std::vector<Lot>& lots)
{
    constexpr double gap = 100;
    std::vector<std::pair<Transform, Box3>> poses;
    double area = 0;
    for (const Lot& lot : lots) {
        const bool isFlat = lot.part.className == "Plate" && lot.part.body.as<Extrusion>()->position.origin.x < 0;
        const Transform turn = isFlat ? acrossPartAxis.inverse() : Transform();
        const Box3& box = poses.emplace_back(turn, movedBox(cutting::Probe().box(lot.part.body), turn)).second;
        area += (box.size().x + gap) * (box.size().y + gap) * static_cast<double>(lot.quantity);
    }
    Vec3 corner;
    double rowEnd = 0;
    for (std::size_t i = 0; i < lots.size(); ++i) {
        const auto& [turn, box] = poses[i];
        const auto known = static_cast<Index>(std::ranges::find(model.materials, lots[i].grade, &Material::name) -
                                              model.materials.begin());
        if (known == model.materials.size() && !lots[i].grade.empty())
            model.materials.push_back({.name = lots[i].grade, .category = "Steel"});
        for (std::size_t copy = 0; copy < lots[i].quantity; ++copy) {
            if (corner.y > std::max(std::sqrt(area), 3000.0))
                corner = {rowEnd + gap, 0, 0};
            Part& part = model.parts.emplace_back(lots[i].part);
            part.placement = Transform{corner - box.min} * turn;
            part.material = lots[i].grade.empty() ? noIndex : known;
            rowEnd = std::max(rowEnd, corner.x + box.size().x);
            corner.y += box.size().y + gap;
        }
    }
}

} // namespace

class Nc1Reader : public QObject, public Reader {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Reader" FILE "plugin.json")
    Q_INTERFACES(gusset::Reader)

public:
    ReadResult read(const io::Input& input, Context& context) const override
    {
        const double kFactor = kFactorOf(context.options);
        const std::vector<io::Input::Member> members =
            input.isMany() ? input.members(std::array<std::string, 2>{"nc1", "nc"})
                           : std::vector<io::Input::Member>{{input.name(), [&] { return input; }}};
        Model model;
        std::vector<Lot> lots;
        std::string firstFault;
        for (const io::Input::Member& member : members) {
            context.progress.advance(static_cast<std::size_t>(&member - members.data()), members.size());
            Report report;
            try {
                std::ranges::move(lotsIn(decodedInput(member.read(), context.options, report), kFactor, report),
                                  std::back_inserter(lots));
            } catch (const Error& error) {
                const auto* bad = dynamic_cast<const BadData*>(&error);
                const Source source = bad ? bad->source : Source();
                report = {};
                report.add(brokenFile, {source}, error.what());
                model.lostParts.push_back({stemOf(member.name), source});
                if (firstFault.empty())
                    firstFault = bad ? gusset::tr("%1:%2: %3.", member.name, source.line, error.what()) : error.what();
            }
            report.setFile(member.name);
            context.report.append(report);
        }
        if (lots.empty())
            throw FileError(firstFault);
        std::size_t parts = 0;
        std::size_t cuts = 0;
        for (const Lot& lot : lots) {
            parts += lot.quantity;
            cuts += lot.quantity * lot.part.features.size();
        }
        if (parts <= mostParts && cuts > mostCuts)
            throw FileError(
                gusset::tr("%1: its quantities come to more than %2 cuts and holes, which is past the limit.",
                           input.name(), mostCuts));
        if (parts > mostParts)
            throw FileError(gusset::tr("%1: its quantities come to more than %2 parts, which is past the limit.",
                                       input.name(), mostParts));
        const Property* order = lots.front().part.properties.empty()
                                    ? nullptr
                                    : findProperty(lots.front().part.properties.front()->properties, "Order");
        model.project.name = order ? displayText(order->value) : "NC1";
        layOut(model, lots);
        return {std::move(model)};
    }
};

} // namespace gusset::machines

#include "plugin.moc"
