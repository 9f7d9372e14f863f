// step_reader FILE...: a line for each solid that OpenCASCADE finds in a STEP file, with tabs between its facts:
// file, product, valid, volume, the centre's X, Y and Z, cylindrical faces, colour.
#include <BRepAdaptor_Surface.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <Quantity_Color.hxx>
#include <iostream>

namespace {

void printSolids(const char* file, const TDF_Label& label, const TopLoc_Location& location)
{
    TDF_LabelSequence components;
    XCAFDoc_ShapeTool::GetComponents(label, components);
    for (const TDF_Label& component : components)
        if (TDF_Label product; XCAFDoc_ShapeTool::GetReferredShape(component, product))
            printSolids(file, product, location * XCAFDoc_ShapeTool::GetLocation(component));
    if (!components.IsEmpty())
        return;
    Handle(TDataStd_Name) name;
    label.FindAttribute(TDataStd_Name::GetID(), name);
    for (TopExp_Explorer solid(XCAFDoc_ShapeTool::GetShape(label), TopAbs_SOLID); solid.More(); solid.Next()) {
        GProp_GProps facts;
        BRepGProp::VolumeProperties(solid.Current().Moved(location), facts, 1e-6);
        int cylinders = 0;
        for (TopExp_Explorer face(solid.Current(), TopAbs_FACE); face.More(); face.Next())
            cylinders += BRepAdaptor_Surface(TopoDS::Face(face.Current())).GetType() == GeomAbs_Cylinder ? 1 : 0;
        Quantity_Color colour;
        const bool isColoured =
            XCAFDoc_DocumentTool::ColorTool(label)->GetColor(solid.Current(), XCAFDoc_ColorSurf, colour);
        const gp_Pnt centre = facts.CentreOfMass();
        std::cout << std::fixed << file << '\t' << (name ? name->Get() : "") << '\t'
                  << BRepCheck_Analyzer(solid.Current()).IsValid() << '\t' << facts.Mass() << '\t' << centre.X() << '\t'
                  << centre.Y() << '\t' << centre.Z() << '\t' << cylinders << '\t'
                  << (isColoured ? Quantity_Color::ColorToHex(colour) : "") << '\n';
    }
}

} // namespace

int main(int argc, char** argv)
{
    Message::DefaultMessenger()->ChangePrinters().Clear();
    for (int i = 1; i < argc; ++i) {
        STEPCAFControl_Reader reader;
        Handle(TDocStd_Document) document = new TDocStd_Document("MDTV-XCAF");
        if (reader.ReadFile(argv[i]) != IFSelect_RetDone || !reader.Transfer(document))
            return 1;
        TDF_LabelSequence roots;
        XCAFDoc_DocumentTool::ShapeTool(document->Main())->GetFreeShapes(roots);
        for (const TDF_Label& root : roots)
            printSolids(argv[i], root, {});
    }
    return 0;
}
