; The Windows installer. downloads.py defines VERSION, PROGRAM, ICON and OUTPUT.
; It writes only to the user's own folders and keys, and never touches the user's data.

Target amd64-unicode
Name "Kanjipad"
OutFile "${OUTPUT}"
RequestExecutionLevel user
ManifestDPIAware true
InstallDir "$LOCALAPPDATA\Programs\Kanjipad"
BrandingText "Kanjipad ${VERSION}"

!include LogicLib.nsh
!include MUI2.nsh
!include WordFunc.nsh

!define LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\Kanjipad"
!define SHORTCUT "$SMPROGRAMS\Kanjipad.lnk"
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\kanjipadw.exe"
!define MUI_WELCOMEPAGE_TEXT "$(WELCOME)"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DATA_STAYS)"

!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Japanese

LangString WELCOME ${LANG_ENGLISH} "Kanjipad ${VERSION} will be installed for you alone, in \
    $INSTDIR.$\n$\nIt replaces any earlier version, and keeps your samples, words and settings."
LangString WELCOME ${LANG_JAPANESE} "Kanjipad ${VERSION} を、このユーザー専用に $INSTDIR へ\
    インストールします。$\n$\n以前のバージョンは置き換えられます。サンプル、単語、設定は残ります。"
LangString DATA_STAYS ${LANG_ENGLISH} "Kanjipad will be removed. Your samples, words and settings stay."
LangString DATA_STAYS ${LANG_JAPANESE} "Kanjipad を削除します。サンプル、単語、設定は残ります。"
LangString STILL_OPEN ${LANG_ENGLISH} "Kanjipad is open. Close it, then try again."
LangString STILL_OPEN ${LANG_JAPANESE} "Kanjipad が起動しています。終了してから再試行してください。"

; A running program cannot be opened for writing.
!macro AwaitClosed FILE
    ${DoWhile} ${FileExists} "$INSTDIR\${FILE}"
        ClearErrors
        FileOpen $0 "$INSTDIR\${FILE}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(STILL_OPEN)" /SD IDCANCEL IDRETRY`
            SetErrorLevel 2
            Quit
        ${EndIf}
    ${Loop}
!macroend

; By name, because /D may have chosen a folder that holds other things.
!macro RemoveProgram
    !insertmacro AwaitClosed kanjipadw.exe
    !insertmacro AwaitClosed kanjipad.exe
    ${If} ${FileExists} "$INSTDIR\kanjipadw.exe"
        RMDir /r "$INSTDIR\_internal"
        RMDir /r "$INSTDIR\licenses"
        Delete "$INSTDIR\README.txt"
        Delete "$INSTDIR\kanjipad.exe"
        Delete "$INSTDIR\kanjipadw.exe"
    ${EndIf}
!macroend

; SIGN is + or -. NSIS would cut a long PATH short, so it leaves one alone.
!macro ChangePath SIGN
    System::Call 'advapi32::RegGetValueW(p 0x80000001, w "Environment", w "Path", \
        i 0x1000ffff, p 0, p 0, *i 0 r1)'  ; its size in bytes, unexpanded
    StrLen $2 "$INSTDIR"
    IntOp $1 $1 / 2
    IntOp $1 $1 + $2
    IntOp $1 $1 + 4
    ${If} $1 < ${NSIS_MAX_STRLEN}
        ReadRegStr $0 HKCU Environment Path
        ${WordAdd} "$0" ";" "${SIGN}$INSTDIR" $0
        WriteRegExpandStr HKCU Environment Path "$0"
        SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
    ${EndIf}
!macroend

Section
    !insertmacro RemoveProgram
    SetOutPath "$INSTDIR"
    File /r "${PROGRAM}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    !insertmacro ChangePath +

    SetOutPath "$PROFILE"  ; the shortcut's working folder
    CreateShortcut "${SHORTCUT}" "$INSTDIR\kanjipadw.exe"
    WriteRegStr HKCU "${LISTING}" DisplayName "Kanjipad"
    WriteRegStr HKCU "${LISTING}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${LISTING}" DisplayIcon "$INSTDIR\kanjipadw.exe"
    WriteRegStr HKCU "${LISTING}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${LISTING}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${LISTING}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${LISTING}" NoModify 1
    WriteRegDWORD HKCU "${LISTING}" NoRepair 1
    SectionGetSize 0 $0
    WriteRegDWORD HKCU "${LISTING}" EstimatedSize $0
SectionEnd

Section Uninstall
    !insertmacro RemoveProgram
    !insertmacro ChangePath -
    Delete "${SHORTCUT}"
    DeleteRegKey HKCU "${LISTING}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
SectionEnd
