#pragma once

#include "core/model/analysis.h"
#include "core/model/bolt.h"
#include "core/model/drafting.h"
#include "core/model/feature.h"
#include "core/model/item.h"
#include "core/model/shape.h"

#include <optional>
#include <string>
#include <vector>

// A model knows no format and no kernel. Its values are in the units of property.h, and every placement is rigid and
// in world coordinates.
namespace gusset {

/// The place that directly holds something, where that is no storey.
struct Holder {
    /// Usual is the item's storey, or else Model::building.
    enum class Kind : std::uint8_t { Usual, Project, Site, Building, Facility, Space };
    Kind kind = Kind::Usual;
    /// Into Model::facilities or Model::spaces.
    Index index = noIndex;
    bool operator==(const Holder&) const = default;
};

/// What a part is made of. The pipeline decides it once, on the whole opened model, so no filter can change it.
/// A reader whose format leaves it open clears `isStated`; what a reader states is kept.
struct Substance {
    /// Hardware is what joins steel: bolts, nuts, studs and welds. Reinforcement and other metals are Other.
    enum class Nature : std::uint8_t { Steel, Hardware, Other };
    Nature nature = Nature::Steel;
    /// Its file says so, by its format, its class, its material or its section. Otherwise it is a guess.
    bool isStated = true;
};
using Nature = Substance::Nature;

struct Weld {
    /// In the source's words, as in "Fillet weld". May be empty.
    std::string type;
    /// These are 0 where the source does not state them. Only an intermittent weld has stitches.
    double size = 0;
    double stitchLength = 0;
    double stitchSpacing = 0;
    enum class Place : std::uint8_t { Unknown, Shop, Site };
    Place place = Place::Unknown;
    bool operator==(const Weld&) const = default;
};

/// Any building element: a beam, a bolt, a weld, a wall.
struct Part : Item {
    /// An open list: the name of an IFC class without its prefix, such as "Beam", "MechanicalFastener" or "Wall".
    std::string className;
    /// A finer kind, such as "BRACE", in the words of that class's IFC type enumeration. May be empty.
    std::string role;
    /// The name of its type in the source, where the source has types.
    std::string typeName;
    std::string mark;
    /// As the source spells it.
    std::string sectionName;
    Transform placement;
    /// Before its features are cut. Null for a weld, and where the section is unknown.
    Shape body;
    /// Curves: the line of a member, the path of a weld.
    Shape axis;
    /// The source's own bounding-box representation, as an extrusion; null where it has none.
    Shape box;
    std::vector<Feature> features;
    std::optional<Bolt> bolt;
    /// As the source states them: the cut length in mm and the weight before cuts in kg; otherwise 0.
    double length = 0;
    double weight = 0;
    Index material = noIndex;
    Index sectionData = noIndex;
    Index assembly = noIndex;
    Index storey = noIndex;
    bool isMainPart = false;
    /// Some of its geometry could not be read, so no proof can hold for it.
    bool isIncomplete = false;
    std::optional<Colour> colour;
    std::string layer;
    /// Where the members of the body's Compound differ in colour, that of each; otherwise empty.
    std::vector<std::optional<Colour>> memberColours;
    /// Into Model::types.
    Index type = noIndex;
    /// Into Model::makeups, where it is made of layers or of several materials. `material` is then the chief one.
    Index makeup = noIndex;
    /// Into Model::parts: what a projection or a surface feature belongs to.
    Index host = noIndex;
    Holder holder;
    Substance substance;
    /// The surface treatment, as a shop would list it. May be empty.
    std::string finish;
    /// The rise that the source asks for. The body is straight.
    double camber = 0;
    /// Every weld has one.
    std::optional<Weld> weld;
    /// The mark of its assembly, where the source states it on the part and has no assembly.
    std::string assemblyMark;
    /// After cuts, in kg, as the source states it; otherwise 0.
    double netWeight = 0;
    /// What its shape rests on that its file does not settle, as a phrase for the user; empty for a sure one.
    std::string guess;
    /// The instance by which its file lets several parts share one body; 0 where the part has its own.
    std::uint64_t sharedBody = 0;

    bool isBolt() const { return className == "MechanicalFastener"; }
    bool isWeld() const { return className == "Fastener"; }
};

/// What parts of one kind share. They hold its property sets too: the same ones, unless they override them.
struct PartType : Item {
    /// As in "BeamType" or "DoorStyle".
    std::string className;
    Index material = noIndex;
    Index makeup = noIndex;
};

/// A part that the file holds and that could not be read at all. The report says why.
struct LostPart {
    std::string name;
    Source source;
};

struct Assembly : Item {
    std::string mark;
    Transform placement;
    /// A parent stands before its children in Model::assemblies.
    Index parent = noIndex;
    Index storey = noIndex;
    using Place = Weld::Place;
    Place place = Place::Unknown;
    /// Empty for an assembly of steel; otherwise the class of an element that consists of others, such as "Stair".
    std::string className;
    /// As Part::role.
    std::string role;
    /// Into Model::parts, where the element has a body as well as components. That part has the source's GUID.
    Index part = noIndex;
    Index type = noIndex;
    Index material = noIndex;
    Index makeup = noIndex;
    Holder holder;
    /// As Part::finish. It holds for those of its parts that have none of their own.
    std::string finish;
};

/// Bolts or welds that belong together.
struct Joint : Item {
    /// Both into Model::parts.
    std::vector<Index> fasteners;
    std::vector<Index> connected;
};

/// A zone, an erection sequence, or any other named set.
struct Group : Item {
    /// "Zone", "Sequence", "Lot", or another program's word.
    std::string kind;
    /// A parent stands before its children in Model::groups.
    Index parent = noIndex;
    std::vector<Index> assemblies;
    /// Only those that are not members by way of their assembly.
    std::vector<Index> parts;
    std::vector<Index> spaces;
};

/// Its properties have the names that IFC gives them: YoungModulus, ShearModulus, PoissonRatio,
/// ThermalExpansionCoefficient, YieldStress, UltimateStress, MassDensity. Others may follow.
struct Material {
    std::string name;
    std::string description;
    std::vector<Property> properties;
    Source source;
    std::optional<Colour> colour;
    /// As in "Steel" or "Concrete". May be empty.
    std::string category;
};

struct Ingredient {
    /// May be noIndex, as for a layer of air.
    Index material = noIndex;
    /// Of a layer.
    double thickness = 0;
    std::string name;
    bool isVentilated = false;
};

/// Layers, or a mix of materials.
struct Makeup {
    enum class Kind : std::uint8_t { Layers, List, Constituents };
    /// How layers lie in a part: from `offset` on along its X (0), Y or Z, or against it.
    struct Usage {
        int axis = 1;
        bool isPositive = true;
        double offset = 0;
    };
    Kind kind = Kind::Layers;
    std::string name;
    std::vector<Ingredient> ingredients;
    std::optional<Usage> usage;
    Source source;
};

/// A section's mechanical properties, named as in IFC's Pset_ProfileMechanical. Others may follow.
struct SectionData {
    std::string name;
    std::vector<Property> properties;
    Source source;
    /// Kept for members that have an axis and no body; otherwise without sections.
    Profile profile;
    /// As IFC4 numbers them; 0 where the source gives none.
    int cardinalPoint = 0;
};

struct DocumentReference {
    std::string name;
    std::string description;
    std::string identifier;
    std::string location;
    Source source;
    /// Where this is no document but a class in a system such as Uniclass: that system's name, which may be empty.
    std::optional<std::string> classification;
};

/// A site, a building, or a part of a bridge or a road, other than Model::site and Model::building.
struct Facility : Item {
    /// As in "Site", "Building" or "BridgePart".
    std::string className;
    Transform placement;
    Shape body;
    /// A facility that holds it stands before it in Model::facilities.
    Holder holder;
};

struct Storey : Item {
    /// The world z.
    double elevation = 0;
    Holder holder;
};

/// In the XY plane of its grid.
struct GridLine {
    std::string label;
    Vec2 from;
    Vec2 to;
    /// 0, 1 or 2: lines of one family do not cross.
    int family = 0;
    Source source;
};

struct Grid : Item {
    Transform placement;
    std::vector<GridLine> lines;
    Index storey = noIndex;
};

/// Where the world's origin lies on a map.
struct Georeference {
    std::string crs;
    /// Easting, northing and height, in mm.
    Vec3 origin;
    /// From the map's east to the model's x, anticlockwise.
    double rotation = 0;
    /// The projection's own, without any change of units.
    double scale = 1;
    /// What else IFC says of the system: Description, GeodeticDatum, VerticalDatum, MapProjection, MapZone.
    std::vector<Property> crsAttributes;
    /// Along x, y and z, on top of `scale`.
    Vec3 factors{1, 1, 1};
};

enum class LengthUnit : std::uint8_t { Millimetre, Centimetre, Metre, Inch, Foot };
double millimetresPer(LengthUnit unit);
bool isImperial(LengthUnit unit);
/// "mm", "cm", "m", "inch" or "foot".
const char* unitName(LengthUnit unit);
/// The unit of this size, or millimetres if there is none.
LengthUnit lengthUnitOf(double millimetres);

/// What a model is known to lack, which those who build from it must be told.
struct Omissions {
    /// Its file ends early, and was read as far as it goes.
    bool isCutOff = false;
    /// Left out on request.
    bool holes = false;
    bool welds = false;
    bool cutouts = false;
    bool assemblies = false;
    /// Where a mapping has left out what its schema cannot hold: a schema or a format that holds all of that.
    std::string heldBy;
};

struct Model {
    Item project;
    Item site;
    Item building;
    /// The program that wrote the source.
    std::string authoringTool;
    /// The unit that most of the source's coordinates have.
    LengthUnit sourceUnit = LengthUnit::Millimetre;
    /// The frame in which the building is set out. It moves nothing: it is already part of every placement.
    Transform sitePlacement;
    std::optional<Georeference> georeference;
    /// A unit vector in the world's XY plane.
    std::optional<Vec2> trueNorth;
    /// The site's body, in the frame of `sitePlacement`.
    Shape terrain;
    std::vector<Facility> facilities;

    std::vector<Part> parts;
    std::vector<LostPart> lostParts;
    std::vector<Part> spaces;
    /// Elements that stand for nothing solid, such as a proxy without a shape or a virtual wall. They are not counted.
    std::vector<Part> placeholders;
    std::vector<PartType> types;
    std::vector<Assembly> assemblies;
    std::vector<Joint> joints;
    std::vector<Group> groups;
    /// From the lowest up.
    std::vector<Storey> storeys;
    std::vector<Grid> grids;
    std::vector<Material> materials;
    std::vector<Makeup> makeups;
    std::vector<SectionData> sectionData;
    std::vector<DocumentReference> documents;
    std::vector<Annotation> annotations;
    /// Those that the source describes. Parts and graphics may name others.
    std::vector<drafting::Layer> layers;
    Analysis analysis;
    Omissions omissions;
};

/// The part's body less the tools of its features, in the part's coordinates.
Shape finishedShape(const Part& part);

} // namespace gusset
