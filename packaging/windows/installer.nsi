; Installs for the user alone, so it needs no administrator. build.sh defines VERSION, STAGE, BUILD and OUTPUT.
Unicode true
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name "Gusset"
OutFile "${OUTPUT}"

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Gusset"
!define FILE_TYPE "Gusset.Model"
!define PROGRAM "$INSTDIR\bin\gusset-gui.exe"
InstallDir "$LOCALAPPDATA\Programs\Gusset"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" "InstallLocation"

!include MUI2.nsh
!define MUI_ICON "${BUILD}/gusset.ico"
!define MUI_UNICON "${BUILD}/gusset.ico"
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!insertmacro MUI_PAGE_LICENSE "${STAGE}/share/doc/gusset/LICENSE"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE Japanese

; Gusset joins "Open with", and takes no extension from the program that has it.
!macro Offer EXTENSION
    WriteRegStr HKCU "Software\Classes\.${EXTENSION}\OpenWithProgids" "${FILE_TYPE}" ""
!macroend
!macro Withdraw EXTENSION
    DeleteRegValue HKCU "Software\Classes\.${EXTENSION}\OpenWithProgids" "${FILE_TYPE}"
!macroend
!macro ForEachExtension ACTION
    !insertmacro ${ACTION} stp
    !insertmacro ${ACTION} step
    !insertmacro ${ACTION} p21
    !insertmacro ${ACTION} cis
    !insertmacro ${ACTION} ifc
    !insertmacro ${ACTION} ifczip
    !insertmacro ${ACTION} nc1
    !insertmacro ${ACTION} nc
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)" ; SHCNE_ASSOCCHANGED
!macroend

Section
    ; A plugin of an earlier version must not stay behind.
    IfFileExists "$INSTDIR\uninstall.exe" 0 +2
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    SetOutPath "$INSTDIR"
    File /r "${STAGE}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    ; The shortcut starts where the user's files are.
    SetOutPath "$DOCUMENTS"
    CreateShortcut "$SMPROGRAMS\Gusset.lnk" "${PROGRAM}"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}" "" "Steel model"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\DefaultIcon" "" "${PROGRAM},0"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\shell\open\command" "" '"${PROGRAM}" "%1"'
    !insertmacro ForEachExtension Offer

    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "Gusset"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "${PROGRAM}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "Publisher" "The Gusset developers"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallLocation" "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoModify" 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoRepair" 1
SectionEnd

; The user's settings stay.
Section "Uninstall"
    !include "${BUILD}/removals.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Gusset.lnk"
    DeleteRegKey HKCU "Software\Classes\${FILE_TYPE}"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
    !insertmacro ForEachExtension Withdraw
SectionEnd
