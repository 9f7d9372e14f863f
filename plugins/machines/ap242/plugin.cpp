#include "core/base/parallel.h"
#include "core/display/colouring.h"
#include "core/geometry/solid/operands.h"
#include "core/plugin/qt_plugin.h"
#include "core/plugin/steel_tools.h"
#include "core/steel/steelwork.h"
#include "plugins/machines/ap242/step_file.h"
#include "plugins/machines/common/piece_files.h"

namespace gusset::machines {
namespace {

constexpr Notice noSolid{"ap242.no-solid", Severity::Lost, translatable("it is left out: %1."),
                         translatable("Make it from its sheet, or mend the model.")};
constexpr Notice noWelds{"ap242.welds", Severity::Note,
                         translatable("welds that are only lines, and are left out: %1.")};

/// Throws BadData unless OpenCASCADE's solids hold as much steel as the built-in mesher's.
ExactSolids provedSolidsOf(const Shape& shape, Kernel& kernel, const Progress& progress)
{
    ExactSolids solids = kernel.exactSolids(shape, progress);
    if (solids.outcome.status != Outcome::Status::Done)
        throw BadData(solids.outcome.problem);
    // Members that overlap are written side by side, so each counts in full here.
    double least = kernel.mesh(shape, progress)->volume.value_or(0);
    double most = 0;
    for (const Placed& member : membersOf({shape}))
        most += kernel.mesh(member.shape, progress)->volume.value_or(0) * std::abs(member.transform.determinant());
    constexpr double slack = 0.002;
    if (solids.volume < least * (1 - slack) || solids.volume > std::max(least, most) * (1 + slack))
        throw BadData(tr("OpenCASCADE makes it %1 mm³, and the built-in mesher %2 mm³", std::round(solids.volume),
                         std::round(least)));
    return solids;
}

std::string describe(const steel::Piece& piece)
{
    return std::string(trimmed(piece.section + " " + piece.grade));
}

std::vector<Rgba> coloursOf(const Model& model)
{
    const bool hasOwn = std::ranges::any_of(model.parts, [](const Part& part) { return part.colour.has_value(); });
    return colourModels(std::array{ColouredModel{&model}}, hasOwn ? ColourBy::File : ColourBy::Class).front().colours;
}

/// It lies along X, as on its sheet.
std::string fileOfPiece(const PieceJob& job, Rgba colour)
{
    std::vector<std::string> remarks{"QUANTITY " + toText(job.piece.parts.size())};
    remarks.insert(remarks.end(), job.warnings.begin(), job.warnings.end());
    StepFile file(job.piece.mark, remarks);
    file.addPart(
        job.piece.mark, describe(job.piece),
        provedSolidsOf(placed(finishedShape(job.part), job.pose.inverse()), job.work.kernel, job.work.progress),
        colour);
    return std::move(file).finish();
}

/// One product for each piece, and for each other shape, under the model's assemblies.
class WholeModel {
public:
    WholeModel(const Model& model, Context& context)
        : model_(model), context_(context), account_(context.steelwork->accountFor(model, SteelTools(context))),
          colours_(coloursOf(model)), kindOf_(model.parts.size(), noIndex)
    {
        std::map<std::tuple<Index, Digest, int>, Index> known;
        for (Index i = 0; i < model.parts.size(); ++i) {
            const Part& part = model.parts[i];
            if (part.isWeld() && (!part.body || part.body.as<Curves>()))
                continue;
            const Shape shape = part.body ? placed(finishedShape(part), poseOf(i).inverse()) : Shape();
            const Rgba colour = colours_[i];
            const Index piece = account_.pieceOf[i];
            const auto [entry, isNew] = known.try_emplace({piece, piece == noIndex ? shape.digest() : Digest(),
                                                           colour.red << 16 | colour.green << 8 | colour.blue},
                                                          kinds_.size());
            kindOf_[i] = entry->second;
            if (isNew)
                kinds_.push_back({i, shape});
        }
        if (const auto welds = std::ranges::count(kindOf_, noIndex))
            context.report.add(noWelds, {}, welds);
    }

    std::string text() &&
    {
        const std::string& given = model_.project.name;
        const std::string name = given.empty() ? context_.options.text("output-name") : given;
        const bool hasDerived = std::ranges::any_of(account_.pieces, [](const steel::Piece& piece) {
            return !piece.parts.empty() && std::ranges::count(piece.holes, true, &steel::Hole::isDerived) > 0;
        });
        std::vector<std::string> remarks{hasDerived ? "SOME HOLES DERIVED FROM BOLTS" : name};
        if (model_.omissions.isCutOff)
            remarks.emplace_back("SOURCE IS CUT OFF: CUTS MAY BE MISSING");
        if (const char* leftOut = leftOutWarningOf(model_.omissions))
            remarks.emplace_back(leftOut);
        StepFile file(name, remarks);
        addParts(file);
        std::vector<std::vector<StepFile::Use>> uses(model_.assemblies.size() + 1);
        const auto usesIn = [&](Index assembly) -> auto&
        {
            return assembly == noIndex ? uses.back() : uses[assembly];
        };
        context_.unwritten = model_.lostParts.size();
        for (Index i = 0; i < model_.parts.size(); ++i) {
            const Part& part = model_.parts[i];
            if (const Kind* kind = kindOf_[i] == noIndex ? nullptr : &kinds_[kindOf_[i]]; kind && kind->product) {
                usesIn(part.assembly)
                    .push_back({&*kind->product, part.name.empty() ? kind->product->name : part.name,
                                part.placement * poseOf(i)});
            } else if (kind) {
                context_.report.add(noSolid, subjectOf(part), kind->fault);
                ++context_.unwritten;
            }
        }
        // Children stand after their parents.
        std::vector<StepFile::Product> assemblies(model_.assemblies.size());
        for (auto i = static_cast<Index>(assemblies.size()); i-- > 0;) {
            const Assembly& assembly = model_.assemblies[i];
            if (uses[i].empty())
                continue;
            assemblies[i] = file.addAssembly(assembly.mark.empty() ? assembly.name : assembly.mark, uses[i]);
            auto& siblings = usesIn(assembly.parent);
            siblings.insert(siblings.begin(), {&assemblies[i], assemblies[i].name});
        }
        file.addAssembly(name, uses.back());
        if (context_.unwritten > 0)
            context_.summary = tr("Parts that are left out: %1.", context_.unwritten);
        return std::move(file).finish();
    }

private:
    struct Kind {
        Index part = noIndex;
        Shape shape;
        std::optional<StepFile::Product> product;
        std::string fault;
    };

    Transform poseOf(Index part) const
    {
        return account_.pieceOf[part] == noIndex ? Transform() : account_.poses[part];
    }

    void addParts(StepFile& file)
    {
        std::vector<ExactSolids> waiting(slotCount(kinds_.size(), context_.threads));
        const auto make = [&](std::size_t i, std::size_t slot) {
            const double share = static_cast<double>(i) / static_cast<double>(kinds_.size());
            context_.progress.advance(share);
            try {
                if (model_.parts[kinds_[i].part].isIncomplete)
                    throw BadData(tr("some of it could not be read"));
                waiting[slot] = provedSolidsOf(kinds_[i].shape, context_.kernel, context_.progress.share(share, share));
            } catch (const BadData& fault) {
                kinds_[i].fault = fault.what();
            }
        };
        const auto take = [&](std::size_t i, std::size_t slot) {
            Kind& kind = kinds_[i];
            const Part& part = model_.parts[kind.part];
            const steel::Piece* piece =
                account_.pieceOf[kind.part] == noIndex ? nullptr : &account_.pieces[account_.pieceOf[kind.part]];
            if (kind.fault.empty())
                kind.product = file.addPart(piece               ? piece->mark
                                            : part.name.empty() ? part.className
                                                                : part.name,
                                            piece ? describe(*piece) : "", waiting[slot], colours_[kind.part]);
        };
        parallelInOrder(kinds_.size(), context_.threads, make, take);
    }

    const Model& model_;
    Context& context_;
    steel::Account account_;
    std::vector<Rgba> colours_;
    /// For each part; noIndex for a weld without a body.
    std::vector<Index> kindOf_;
    std::vector<Kind> kinds_;
};

} // namespace

class Ap242 : public QObject, public Mapping {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Mapping" FILE "plugin.json")
    Q_INTERFACES(gusset::Mapping)

public:
    Document map(const Model& model, Context& context) const override
    {
        if (context.options.isOn("output-is-one-file"))
            return FilesDocument{{{"model.step", WholeModel(model, context).text()}}};
        const std::vector<Rgba> colours = coloursOf(model);
        const auto write = [&](const PieceJob& job) { return fileOfPiece(job, colours[job.piece.parts.front()]); };
        return filesOfPieces(model, {.extension = "step", .write = write}, context);
    }
};

} // namespace gusset::machines

#include "plugin.moc"
