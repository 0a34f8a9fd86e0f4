<customUI xmlns="http://schemas.microsoft.com/office/2006/01/customui">
  <ribbon>
    <tabs>
      <tab id="deflotTab" label="deflot">
        <group id="deflotNew" label="New">
          <button id="deflotNewPlanner" label="New planner" size="large" imageMso="FileNew" onAction="DeflotNewPlanner"
                  supertip="A workbook that plans one product in depth."/>
          <button id="deflotNewItems" label="New item list" size="large" imageMso="TableInsertExcel" onAction="DeflotNewItems"
                  supertip="A workbook with a row for each product."/>
          <button id="deflotNewCompany" label="New company" size="large" imageMso="FileNew" onAction="DeflotNewCompany"
                  supertip="A workbook for the weekly orders, with a sheet for each export."/>
        </group>
        <group id="deflotOrders" label="Orders">
          <button id="deflotPlan" label="Plan" size="large" imageMso="CalculateNow" onAction="DeflotPlanTable"
                  supertip="Plans the company workbook, or the table on this sheet, and opens a report."/>
          <button id="deflotExport" label="Export" size="large" imageMso="FileSaveAs" onAction="DeflotExport"
                  supertip="Writes this report's orders, with your own quantities, and its levels, as two files."/>
          <button id="deflotExportGrouped" label="Export grouped" size="large" imageMso="FileSaveAs" onAction="DeflotExportGrouped"
                  supertip="The same, with a supplier named on its first line only, as Tryton and Odoo expect."/>
        </group>
        <group id="deflotBook" label="This workbook">
          <button id="deflotShare" label="Copy for sharing" size="large" imageMso="FileSendAsAttachment" onAction="DeflotShare"
                  supertip="Saves a copy that needs no add-in: DEFLOT_ formulas become values, and all others stay live."/>
          <button id="deflotRepair" label="Repair formulas" size="large" imageMso="RefreshAll" onAction="DeflotRepairFormulas"
                  supertip="Connects the DEFLOT_ formulas to your add-in, and starts Python afresh."/>
        </group>
        <group id="deflotAbout" label="Help">
          <button id="deflotDoctor" label="Check installation" size="large" imageMso="ErrorChecking" onAction="DeflotDoctor"
                  supertip="Runs deflot doctor, which says what is wrong and how to fix it."/>
          <button id="deflotHelp" label="Help" size="large" imageMso="Help" onAction="DeflotHelp"
                  supertip="The functions, their arguments and their results."/>
        </group>
      </tab>
    </tabs>
  </ribbon>
</customUI>
