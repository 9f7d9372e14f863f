#include "tests/plugins/ifc/reader/inline_ifc.h"

#include "core/geometry/kernel.h"
#include "core/model/guid.h"
#include "core/step/schema/dictionary.h"

#include <set>
#include <stdexcept>

namespace gusset::test {
namespace {

Kernel& kernel()
{
    static Kernel shared(1);
    return shared;
}

Pipeline pipeline(unsigned threads)
{
    static const Registry registry;
    return {registry, kernel(), threads};
}

/// Turns the tests' notation into plain Part 21.
class Expander {
public:
    Expander(std::string_view text, const schema::Dictionary& dictionary) : text_(text), dictionary_(dictionary) {}

    std::string expand()
    {
        std::size_t commas = 0;
        const std::string given = upToClose(commas);
        return hoisted_ + given;
    }

private:
    std::string hoist(const std::string& instance)
    {
        const std::string reference = "#" + toText(++count_);
        hoisted_ += reference + "=" + instance + ";\n";
        return reference;
    }

    std::string call(const std::string& name, bool isNamed)
    {
        std::size_t commas = 0;
        const std::string inner = upToClose(commas);
        const std::string arguments = "(" + inner + ")";
        if (name == "D")
            return hoist("IfcDirection(" + arguments + ")");
        if (name == "P")
            return hoist("IfcCartesianPoint(" + arguments + ")");
        if (name == "AT") {

            const std::string point = hoist("IfcCartesianPoint(" + arguments + ")");
            return hoist(commas == 1 ? "IfcAxis2Placement2D(" + point + ",$)"
                                     : "IfcAxis2Placement3D(" + point + ",$,$)");
        }
        const schema::Entity* entity = dictionary_.entity(schema::Name::of(name));
        if (!entity)
            return name + arguments;
        std::string instance = name + "(" + inner;
        for (std::size_t i = commas + 1; i < entity->attributes().size(); ++i)
            instance += ",$";
        return isNamed ? instance + ")" : hoist(instance + ")");
    }

    std::string upToClose(std::size_t& commas)
    {
        std::string out;
        std::string word;
        for (bool isQuoted = false; at_ < text_.size();) {
            const char c = text_[at_++];
            isQuoted = isQuoted != (c == '\'');
            if (isQuoted || std::isalnum(static_cast<unsigned char>(c))) {
                word += c;
                continue;
            }
            if (c == '(') {
                out += call(word, out.ends_with('='));
            } else {
                out += word == "ID" ? "'" + deriveGuid("test", toText(++count_)) + "',$" : word;
                commas += word == "ID" ? 1 : 0;
                if (c == ')')
                    break;
                commas += c == ',' ? 1 : 0;
                out += c;
            }
            word.clear();
        }
        return out;
    }

    std::string_view text_;
    const schema::Dictionary& dictionary_;
    std::size_t at_ = 0;
    int count_ = 100000;
    std::string hoisted_;
};

} // namespace

OpenedFile openIfc(const std::string& data, const Dialect& dialect)
{
    const std::string all = "#99999=IfcGeometricRepresentationContext($,'Model',3,1.E-5,AT(0,0,0),$);\n"
                            "#99998=IfcProject(ID,'Project',$,$,$,$,(#99999),IfcUnitAssignment((" +
                            dialect.units + ")));\n" + data + "\n";
    const std::string text = "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','" +
                             dialect.program + "','');\nFILE_SCHEMA(('" + dialect.schema + "'));\nENDSEC;\nDATA;\n" +
                             Expander(all, *schema::Dictionary::find(dialect.schema)).expand() +
                             "ENDSEC;\nEND-ISO-10303-21;\n";
    return pipeline(dialect.threads).open(io::Input::fromBytes("test.ifc", text));
}

OpenedFile openPath(const std::filesystem::path& path)
{
    return pipeline(0).open(path);
}

RoundTrip roundTrip(const OpenedFile& source, const std::string& schema)
{
    const Pipeline way = pipeline(0);
    io::StringSink sink;
    const Translation translation = way.translate(source, way.targetNamed("ifc"), {{"schema", schema}}, sink);
    return {translation.intended, way.open(io::Input::fromBytes("written.ifc", std::move(sink.bytes)))};
}

std::string body(const std::string& items)
{
    return "IfcProductDefinitionShape($,$,(IfcShapeRepresentation(#99999,'Body',$,(" + items + "))))";
}

std::string beam(const std::string& items)
{
    return "#1=IfcBeam(ID,'beam',$,$,IfcLocalPlacement($,AT(0,0,0))," + body(items) + ",$);";
}

std::string block(double x, double y, double z)
{
    return "IfcBlock(AT(0,0,0)," + toText(x) + "," + toText(y) + "," + toText(z) + ")";
}

Measured measure(const Part& part)
{
    const auto mesh = kernel().meshes(std::vector{finishedShape(part)}).front();
    if (mesh->outcome.status != Outcome::Status::Done)
        throw std::runtime_error(mesh->outcome.problem);
    Measured measured{.volume = mesh->volume.value_or(0)};
    for (const Vec3 point : mesh->points)
        measured.box.add(part.placement.point(point));
    return measured;
}

Measured measureBody(const std::string& items, const Dialect& dialect)
{
    const OpenedFile file = openIfc(beam(items), dialect);
    if (!file.report.entries().empty())
        throw std::runtime_error(file.report.entries().front().message());
    return measure(file.model->parts.at(0));
}

std::string codesOf(const OpenedFile& file)
{
    std::set<std::string> codes;
    for (const ReportEntry& entry : file.report.entries())
        codes.insert(entry.notice->code);
    return join(std::vector(codes.begin(), codes.end()), " ");
}

const Part& partNamed(const OpenedFile& file, const std::string& name)
{
    for (const Part& part : file.model->parts)
        if (part.name == name)
            return part;
    throw std::runtime_error("no part is named " + name);
}

double distance(const Box3& box, Vec3 min, Vec3 max)
{
    return std::max(norm(box.min - min), norm(box.max - max));
}

} // namespace gusset::test
