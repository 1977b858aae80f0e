<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context><name>GeoGravity</name>
<message><source>Cancelled. Nothing was written.</source>
  <translation type="unfinished"></translation></message>
<message><source>row {number}</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} of {total} rows: {message} For example: {examples}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is not a table: it has no rows of numbers separated by commas, semicolons, tabs or blanks.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has a quotation mark that never closes, on or after line {line}. Delete it.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is a colour picture. Choose the raster of values.</source>
  <translation type="unfinished"></translation></message>
<message><source>its header gives an impossible size, spacing or scale</source>
  <translation type="unfinished"></translation></message>
<message><source>it holds more or fewer values than its header says</source>
  <translation type="unfinished"></translation></message>
<message><source>its compressed values cannot be unpacked</source>
  <translation type="unfinished"></translation></message>
<message><source>its header has no end_of_head</source>
  <translation type="unfinished"></translation></message>
<message><source>There is no column {name!r}. The columns are: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>its points are not a regular grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Read {quantity} of the model {model}. The file's columns are: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>its header does not give {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid {name} of {rows:,} by {columns:,} cells</source>
  <translation type="unfinished"></translation></message>
<message><source>Export a smaller area, or larger cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>{work} is larger than the {most:,} cells that are taken. {remedy}</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid {name} is damaged: {reason}. Export or download it again.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid {name} has no values, only gaps.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} does not say what coordinate reference system (CRS) it is in, so the raster has none. Import it again with its CRS before you process it.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is rotated by {angle:g}°, and was resampled to a north-up grid. That smooths it slightly.</source>
  <translation type="unfinished"></translation></message>
<message><source>the date cannot be read.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has no dates, so no tide can be applied. Give its date for one.</source>
  <translation type="unfinished"></translation></message>
<message><source>{text!r} is not a date such as 2024-07-01.</source>
  <translation type="unfinished"></translation></message>
<message><source>In {name}, {label}, {text!r} is not a time such as 08:30. If the column counts minutes, name it 'minutes'.</source>
  <translation type="unfinished"></translation></message>
<message><source>the time cannot be read.</source>
  <translation type="unfinished"></translation></message>
<message><source>The times in {name} start over {count} times, each of which was taken as the next day. If that is wrong, add a column of dates.</source>
  <translation type="unfinished"></translation></message>
<message><source>The times in {name} were taken as UTC. If they are local, the tide will be wrong by up to 0.3 mGal: give the clock's hours ahead of UTC (7 for WIB).</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} counts minutes from a start. Give that start as the date, such as 2024-07-01 07:30, or write times of day.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is not a calibration table. It needs rows of counter reading, value in mGal and interval factor.</source>
  <translation type="unfinished"></translation></message>
<message><source>In {name}, the value and factor on line {number} do not lead to the next row's value. One of the three is mistyped.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has tables for several meters: {meters}. Give the meter's name.</source>
  <translation type="unfinished"></translation></message>
<message><source>The calibration table is that of {table}, and the readings are from {meter}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Line {number} of {name} should have a new counter reading, its value in mGal and the interval factor.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has no dates. Give the date of its first reading.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has no GMT DIFF line, so its times were taken as UTC.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} does not say whether the meter applied its tide. It usually does, so the tide was taken out.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} names no stations, so they were named by position.</source>
  <translation type="unfinished"></translation></message>
<message><source>In {name} the same station numbers have other readings on other lines, so stations were named by line and number, as in 2-10.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} needs a column named {wanted} or the like. Its columns are: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>no reading, so they were left out.</source>
  <translation type="unfinished"></translation></message>
<message><source>no station name, so that of the row above was used.</source>
  <translation type="unfinished"></translation></message>
<message><source>In {name}, the columns of readings, feedback and times do not pair up. Give one time for each reading, or one for the whole row.</source>
  <translation type="unfinished"></translation></message>
<message><source>The feedback readings are not in mGal. Give the feedback factor, in mGal per unit.</source>
  <translation type="unfinished"></translation></message>
<message><source>No feedback factor was given, so the feedback was added as mGal.</source>
  <translation type="unfinished"></translation></message>
<message><source>Instrument heights have no unit in the header, and were taken as {unit}.</source>
  <translation type="unfinished"></translation></message>
<message><source>the position is not on the Earth. Are the coordinates swapped?</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has eastings and northings. Choose their CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has no header, so its first row was read as station {station} at latitude {latitude} and longitude {longitude}. If that is wrong, add a header.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give at least one file, and either no date or one for each file.</source>
  <translation type="unfinished"></translation></message>
<message><source>Positions and heights are the meter's own, which are seldom good enough for a Bouguer anomaly: each metre is 0.2 mGal. Join a GPS table.</source>
  <translation type="unfinished"></translation></message>
<message><source>These stations have no position, which maps need; join a GPS table: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>a field book</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is not from a CG-5, CG-6 or Burris meter, and cannot be read as a field book: {reason}</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has no reading that can be read.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} was read as {kind}: {count} readings at {stations} stations.</source>
  <translation type="unfinished"></translation></message>
<message><source>The readings of {name} all lie beyond the calibration table.</source>
  <translation type="unfinished"></translation></message>
<message><source>the reading lies beyond the calibration table, so it has no value.</source>
  <translation type="unfinished"></translation></message>
<message><source>The readings of {name} were taken as mGal. If they are counter units, give the meter's calibration table or scale factor.</source>
  <translation type="unfinished"></translation></message>
<message><source>the same reading was already read, so it was left out.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} line {number}</source>
  <translation type="unfinished"></translation></message>
<message><source>In {name}, these lines are cut short or unreadable, and were left out: {lines}.</source>
  <translation type="unfinished"></translation></message>
<message><source>line {number}</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} was saved by a newer GeoGravity. Update the plugin.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is not a 3D model: nothing in it says where its levels are. Choose the model that an inversion or a UBC import made.</source>
  <translation type="unfinished"></translation></message>
<message><source>The bands of {name} are empty, or do not match the levels it lists. Use the original model, with all its bands.</source>
  <translation type="unfinished"></translation></message>
<message><source>In {name}, the comma in {text!r} could mark decimals or thousands. Write the numbers with a decimal point and no thousands mark.</source>
  <translation type="unfinished"></translation></message>
<message><source>In {name}, {text!r} was read as {value:g}, since other numbers mark their decimals with {mark!r}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The field {name} holds text such as {text!r}, not numbers. Choose a numeric field.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is not a number but text such as {text!r}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster {name} has no coordinate reference system (CRS), so distances on it are unknown. Assign it one.</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster {name} is not georeferenced.</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster {name} could not be read; it may be damaged. {error}</source>
  <translation type="unfinished"></translation></message>
<message><source>Reading the raster {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Clip it, or resample it to larger cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>the end of the file</source>
  <translation type="unfinished"></translation></message>
<message><source>Line {line} of {name}: expected {expected}, but found {found}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The electrodes in {name} are spread over an area: it is a 3D survey, and only 2D lines can be used.</source>
  <translation type="unfinished"></translation></message>
<message><source>The electrodes' x and y were turned into distances along their line.</source>
  <translation type="unfinished"></translation></message>
<message><source>The kind of values</source>
  <translation type="unfinished"></translation></message>
<message><source>The electrode spacing</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is a model exported by RES2DINV. Choose the .dat file of readings.</source>
  <translation type="unfinished"></translation></message>
<message><source>The spacing and kind of values are for tables, and were not used.</source>
  <translation type="unfinished"></translation></message>
<message><source>table</source>
  <translation type="unfinished"></translation></message>
<message><source>Read as {kind}: {count} readings, {used} of them usable, on {electrodes} electrodes from {first:g} to {last:g} m, typically {spacing:.3g} m apart.</source>
  <translation type="unfinished"></translation></message>
<message><source>the electrode spacing</source>
  <translation type="unfinished"></translation></message>
<message><source>an array code from 1 to 7, or 11</source>
  <translation type="unfinished"></translation></message>
<message><source>the number of readings</source>
  <translation type="unfinished"></translation></message>
<message><source>0 or 1 for the meaning of x</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} numbers, starting with {names}</source>
  <translation type="unfinished"></translation></message>
<message><source>the array's sub-type</source>
  <translation type="unfinished"></translation></message>
<message><source>0, 1 or 2 for the meaning of x</source>
  <translation type="unfinished"></translation></message>
<message><source>2, 3 or 4 for the electrodes, an x and z for each, and {count} more</source>
  <translation type="unfinished"></translation></message>
<message><source>0 for apparent resistivity or 1 for resistance</source>
  <translation type="unfinished"></translation></message>
<message><source>the IP flag, 0 or 1</source>
  <translation type="unfinished"></translation></message>
<message><source>the number of IP windows</source>
  <translation type="unfinished"></translation></message>
<message><source>0, for errors in the unit of the data</source>
  <translation type="unfinished"></translation></message>
<message><source>a reading</source>
  <translation type="unfinished"></translation></message>
<message><source>The file declares {declared} readings but holds {found}, ending before line {line}.</source>
  <translation type="unfinished"></translation></message>
<message><source>a remote electrode's x, y and z</source>
  <translation type="unfinished"></translation></message>
<message><source>The remote electrodes' positions enter the apparent resistivity, but the model takes them as infinitely far. If they are near the line, the deepest part is less certain.</source>
  <translation type="unfinished"></translation></message>
<message><source>the topography flag: 0, 1 or 2</source>
  <translation type="unfinished"></translation></message>
<message><source>the number of topography points</source>
  <translation type="unfinished"></translation></message>
<message><source>an x and an elevation</source>
  <translation type="unfinished"></translation></message>
<message><source>the end of the {count} topography points</source>
  <translation type="unfinished"></translation></message>
<message><source>the number of the first electrode's point</source>
  <translation type="unfinished"></translation></message>
<message><source>The topography gives two heights at one x. Correct the file.</source>
  <translation type="unfinished"></translation></message>
<message><source>The topography was moved by {shift:g} m to meet the first electrode.</source>
  <translation type="unfinished"></translation></message>
<message><source>The topography covers only {start:g} to {end:g} m; beyond that the ground was taken as level.</source>
  <translation type="unfinished"></translation></message>
<message><source>Pole-dipole x was read in the way that needs the fewest electrodes.</source>
  <translation type="unfinished"></translation></message>
<message><source>n was taken to count unit spacings and not dipole lengths, since the usual reading puts electrodes at {x:g} m. Check the line's length.</source>
  <translation type="unfinished"></translation></message>
<message><source>a line such as 'Unit: meter'</source>
  <translation type="unfinished"></translation></message>
<message><source>a record with V/I and the x, y and z of four electrodes</source>
  <translation type="unfinished"></translation></message>
<message><source>At {place}: expected a position in {name}, but found {text!r}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The error column has no unit and was not used. Head it 'err (%)'.</source>
  <translation type="unfinished"></translation></message>
<message><source>The table has no header, and its columns after the value were not used.</source>
  <translation type="unfinished"></translation></message>
<message><source>an electrode has no position, unlike in the other rows, and was taken as remote.</source>
  <translation type="unfinished"></translation></message>
<message><source>A, B, M and N in {name} could be electrode numbers or metres. Give the electrode spacing, or 1 if they are metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>An electrode that is 0 in every row was taken as remote.</source>
  <translation type="unfinished"></translation></message>
<message><source>It is not clear what the values in {name} are. Choose whether they are apparent resistivity or resistance (V/I), or head the columns rhoa, R, or V (mV) and I (mA). The columns are: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give the units of both voltage and current, as V (mV) and I (mA).</source>
  <translation type="unfinished"></translation></message>
<message><source>Voltage and current have no units; they were taken as mV and mA, or V and A.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is not a file of resistivity readings that GeoGravity knows. It reads RES2DINV, unified (pyGIMLi, BERT), Syscal, SuperSting and ABEM files, and tables with columns A, B, M and N.</source>
  <translation type="unfinished"></translation></message>
<message><source>a line such as '# a b m n rhoa' before the readings</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} numbers: {names}</source>
  <translation type="unfinished"></translation></message>
<message><source>electrode numbers from 0 to {count}</source>
  <translation type="unfinished"></translation></message>
<message><source>the end of the {count} readings</source>
  <translation type="unfinished"></translation></message>
<message><source>The extra topography points are not used: the electrodes give the ground.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} lists electrodes but no measured values (rhoa, r, or u and i).</source>
  <translation type="unfinished"></translation></message>
<message><source>marked invalid in the file</source>
  <translation type="unfinished"></translation></message>
<message><source>the number of electrodes</source>
  <translation type="unfinished"></translation></message>
<message><source>an electrode's {names}</source>
  <translation type="unfinished"></translation></message>
<message><source>No reading has a usable value. The unified format takes those too.</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} unused readings were left out of the file.</source>
  <translation type="unfinished"></translation></message>
<message><source>IP timings are not kept, nor separate IP windows; edit them in the file.</source>
  <translation type="unfinished"></translation></message>
<message><source>Reading {path}</source>
  <translation type="unfinished"></translation></message>
<message><source>Split it into smaller files.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} unpacks to far more than a table of stations could hold. Copy the table to a new workbook, or save it as CSV.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} declares XML entities, which no spreadsheet program writes, and was not read. Ask for the table as CSV.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is an old Excel file (.xls) or has a password. Save it as .xlsx or CSV, with no password.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has no sheet {sheet!r}. Its sheets are: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is not a text file, nor an XLSX or ODS workbook that can be read. If it is a zip archive, unpack it; otherwise save it again as .xlsx or CSV.</source>
  <translation type="unfinished"></translation></message>
<message><source>it is one of the inputs</source>
  <translation type="unfinished"></translation></message>
<message><source>it was chosen for two outputs</source>
  <translation type="unfinished"></translation></message>
<message><source>it is a folder</source>
  <translation type="unfinished"></translation></message>
<message><source>it is read-only</source>
  <translation type="unfinished"></translation></message>
<message><source>{error} (is it open in a program or loaded in QGIS?)</source>
  <translation type="unfinished"></translation></message>
<message><source>Cannot write {path}: {reason}. Choose another output.</source>
  <translation type="unfinished"></translation></message>
<message><source>its folder does not exist or takes no files</source>
  <translation type="unfinished"></translation></message>
<message><source>The columns {first} and {other} could each be the same coordinate, but they differ. Name the coordinate columns to use.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} packs degrees and minutes into one number. Write them apart, as in 107 36 12.5, or as decimal degrees.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} holds {text!r}, which is not such a coordinate. Look at its minutes, seconds and letter, and at whether the two columns are swapped.</source>
  <translation type="unfinished"></translation></message>
<message><source>The letters in {column} were not taken as the side of {name}. If they are, head that column 'hemisphere'.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is south or west, as its header says, and was negated.</source>
  <translation type="unfinished"></translation></message>
<message><source>No row has both {x} and {y}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{y} passes 90°, so it was taken as longitude, and {x} as latitude.</source>
  <translation type="unfinished"></translation></message>
<message><source>Read {count:,} rows, with positions from {x} and {y}.</source>
  <translation type="unfinished"></translation></message>
<message><source>There are no columns named longitude and latitude, bujur and lintang, easting and northing, or x and y. Name the coordinate columns (--x and --y in the command). The columns are: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has no header. Add a first row that names the columns.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has no header. Column {first} was taken as {x} and column {second} as {y}; if that is wrong, name the coordinate columns (field_1, field_2 …).</source>
  <translation type="unfinished"></translation></message>
<message><source>In {name} the latitudes pass 90°. Are longitude and latitude swapped?</source>
  <translation type="unfinished"></translation></message>
<message><source>The longitudes or latitudes in {name} are too large for degrees. Look for a lost decimal mark or, if they are metres, choose their CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>The coordinates in {name} are degrees, but {crs} is projected. Choose the CRS that the file is in, such as EPSG:4326.</source>
  <translation type="unfinished"></translation></message>
<message><source>{x} and {y} were taken as WGS 84 degrees.</source>
  <translation type="unfinished"></translation></message>
<message><source>The file names no CRS. Its coordinates look like degrees and were taken as WGS 84; if they are not, choose the CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>no position, so they get no point.</source>
  <translation type="unfinished"></translation></message>
<message><source>the position is not on the Earth in {crs}, so they get no point.</source>
  <translation type="unfinished"></translation></message>
<message><source>The CRS is {crs}, as {name} says.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} does not say what coordinate reference system (CRS) it is in. Choose one, such as UTM zone 48S (in the command, --crs EPSG:32748).</source>
  <translation type="unfinished"></translation></message>
<message><source>The coordinates in {name} are too large for degrees in {crs}. Choose the right CRS, or look for a lost decimal mark.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is in {unit}, and was not converted. Heights must be in metres and gravity in mGal.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} holds text such as {text!r} among its numbers, so it is a text field.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is not in UTF-8, and was read as Western European text. If {text!r} looks wrong, give the encoding or save the file as UTF-8.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} is empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has several sheets, and only {sheet!r} was read.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has {rows:,} rows of up to {columns:,} cells. The most taken is {most_columns:,} columns and {most:,} cells. Split it, or delete stray cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has no rows of numbers.</source>
  <translation type="unfinished"></translation></message>
<message><source>Lines of {name} that are totals or notes were left out: {count}, such as line {line}, {text!r}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Line {line} of {name} has {found} values but the header names {expected}. Look there for a missing value or a stray separator, such as a decimal comma.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} is {size:,.0f} MB, and the largest text file taken is {most:,.0f} MB. Split it into smaller files.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} is not a text file. Save it as text or CSV.</source>
  <translation type="unfinished"></translation></message>
<message><source>it is a folder or a device, not a file</source>
  <translation type="unfinished"></translation></message>
<message><source>Cannot read {path}: {reason}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} cannot be read as {encoding!r}. Give an encoding such as cp1251, cp850 or shift_jis, or none.</source>
  <translation type="unfinished"></translation></message>
<message><source>In {name}, the date {text} could have the day or the month first. Choose the order of dates.</source>
  <translation type="unfinished"></translation></message>
<message><source>line {line} has {text!r} in place of a number</source>
  <translation type="unfinished"></translation></message>
<message><source>line {line} has {text!r} in place of a count</source>
  <translation type="unfinished"></translation></message>
<message><source>Cannot read {path}: {problem}. Is it whole, and the right kind of UBC file?</source>
  <translation type="unfinished"></translation></message>
<message><source>a mesh starts with three counts, and then its top south-west corner</source>
  <translation type="unfinished"></translation></message>
<message><source>it has {found} cell widths in place of {count}</source>
  <translation type="unfinished"></translation></message>
<message><source>a cell's width is not above zero</source>
  <translation type="unfinished"></translation></message>
<message><source>it has {found:,} values, and the mesh {count:,} cells</source>
  <translation type="unfinished"></translation></message>
<message><source>every cell is air</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} has a value of size {value:g}, which looks like kg/m³. A UBC model is in g/cm³, with -100 for air.</source>
  <translation type="unfinished"></translation></message>
<message><source>observations start with their count, alone on a line</source>
  <translation type="unfinished"></translation></message>
<message><source>it has {found:,} stations in place of {count:,}</source>
  <translation type="unfinished"></translation></message>
<message><source>line {line} has {found} numbers, and every line needs the same three to five: east, north, elevation, gravity, error</source>
  <translation type="unfinished"></translation></message>
<message><source>A layer in local coordinates cannot be placed on the Earth. Assign it its real coordinate reference system (CRS).</source>
  <translation type="unfinished"></translation></message>
<message><source>Latitude is needed, so the stations must have a CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>The relief must be above zero, and the azimuth a number.</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster is flat or empty, so it has no contours.</source>
  <translation type="unfinished"></translation></message>
<message><source>The values span {span:.4g}, so the interval must be at least {least:.3g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The contour interval is {interval:g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>no value</source>
  <translation type="unfinished"></translation></message>
<message><source>in no unit, so they are in no statistic.</source>
  <translation type="unfinished"></translation></message>
<message><source>No unit has any value of the anomaly in it. Check the layers' extents and CRSs.</source>
  <translation type="unfinished"></translation></message>
<message><source>no cell centre or station is in the unit, so it gets no statistics.</source>
  <translation type="unfinished"></translation></message>
<message><source>The clustering distance</source>
  <translation type="unfinished"></translation></message>
<message><source>Solutions within {metres:,.0f} m were clustered.</source>
  <translation type="unfinished"></translation></message>
<message><source>Clusters: {count:,}, holding {held:,} of the {total:,} solutions.</source>
  <translation type="unfinished"></translation></message>
<message><source>Continuing upward by {height:g} m changes next to nothing on cells of {cell:,.0f} m. The height is in metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>Edges shorter than {metres:,.0f} m were left out.</source>
  <translation type="unfinished"></translation></message>
<message><source>Edges: {chains:,}, in {count:,} straight stretches.</source>
  <translation type="unfinished"></translation></message>
<message><source>No edge stands out from the noise. Try a lower strength or length.</source>
  <translation type="unfinished"></translation></message>
<message><source>No edge is much stronger than the rest of the map; they may be noise.</source>
  <translation type="unfinished"></translation></message>
<message><source>Euler: {kept:,} of {windows:,} windows kept. Rejected: {gaps:,} for gaps, {uncertain:,} for an uncertain or negative depth, {far:,} for distance from the window, {surplus:,} for a weaker anomaly than those kept.</source>
  <translation type="unfinished"></translation></message>
<message><source>No Euler solution was accepted. Try another structural index or window, or a larger depth tolerance.</source>
  <translation type="unfinished"></translation></message>
<message><source>The Euler window is {window} cells, but the raster is only {rows} by {columns}. Use a smaller window: it is counted in cells, not metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>For gravity the structural index is at most 2; depths will be too great.</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster is rotated. Warp it first (Raster &gt; Projections &gt; Warp).</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster's coordinates are not on the Earth. Assign it the right CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>The true size of the raster's cells varies by {share:.0%} from its centre to its corners, and depths and wavelengths will be off by as much there. Warp it to a local projection, or work on smaller parts.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid's values do not have the shape of its frame.</source>
  <translation type="unfinished"></translation></message>
<message><source>no value to grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Gridding in {crs}, where lengths are true metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} repeated positions were averaged.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cells more than {metres:,g} m from a station are blank.</source>
  <translation type="unfinished"></translation></message>
<message><source>the position is very far from the other stations. It was used; is it mistyped?</source>
  <translation type="unfinished"></translation></message>
<message><source>the value is wildly unlike the others. It was used; is it a placeholder?</source>
  <translation type="unfinished"></translation></message>
<message><source>Too few stations: gridding needs at least {least} at different places, and there are {count}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The stations lie along one line (they are collinear), so they do not define a map. Add stations off the line, or remove any stray station far from the rest.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cell size: {cell:,g} m, chosen for a typical station spacing of {spacing:,.0f} m.</source>
  <translation type="unfinished"></translation></message>
<message><source>The cell size is in metres: about {cell:,g} would suit this survey, which is {width:,.0f} m by {height:,.0f} m.</source>
  <translation type="unfinished"></translation></message>
<message><source>A cell size of {cell:,g} m is too large. {advice}</source>
  <translation type="unfinished"></translation></message>
<message><source>A cell size of {cell:g} m gives {rows:,.0f} by {columns:,.0f} cells, which</source>
  <translation type="unfinished"></translation></message>
<message><source>There are too few stations for cross-validation.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cross-validation error: {error:.3g} rms, in the field's units, at {count} stations left out a tenth at a time. Between lines and in gaps the error is larger.</source>
  <translation type="unfinished"></translation></message>
<message><source>The DEM does not cover the survey. Check both layers' CRSs.</source>
  <translation type="unfinished"></translation></message>
<message><source>The survey is {km:,.0f} km across, too wide for one isostatic model. Work on it in parts, or remove any stray station far from the rest.</source>
  <translation type="unfinished"></translation></message>
<message><source>The DEM should reach 167 km beyond the survey, sea floor included. Up to {share:.0%} of the correction rests on heights carried on from its edges.</source>
  <translation type="unfinished"></translation></message>
<message><source>The DEM has the sea at height 0, so the antiroots under it are missing and the residual is too high towards the coast. Use a DEM with the sea floor.</source>
  <translation type="unfinished"></translation></message>
<message><source>The shortest wavelength</source>
  <translation type="unfinished"></translation></message>
<message><source>There are no lines. Draw one, and save the layer's edits.</source>
  <translation type="unfinished"></translation></message>
<message><source>Line {id} has no spectrum. {reason}</source>
  <translation type="unfinished"></translation></message>
<message><source>These lines do not show two clear segments, so their depths and the mean are uncertain: {ids}. Look at the plots, and consider setting the breaks.</source>
  <translation type="unfinished"></translation></message>
<message><source>These lines are too short to resolve the regional depth: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Mean of the lines: regional sources at about {regional_depth:,.0f} m and residual ones at about {residual_depth:,.0f} m; cut-off wavelength {cutoff_wavelength:,.0f} m, a window of {window} cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>It must cross at least {least} cells with data. Lengthen it, and check its CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>Line {id} is {share:.0%} gaps, which were filled smoothly.</source>
  <translation type="unfinished"></translation></message>
<message><source>The anomaly along it is flat or an even slope.</source>
  <translation type="unfinished"></translation></message>
<message><source>The surface did not converge. Use a larger cell size or a higher tension.</source>
  <translation type="unfinished"></translation></message>
<message><source>Upward continuation: {height:,.0f} m, chosen from the roughness of the map.</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster needs data in at least {least} rows and {least} columns. Check that it is not empty, or grid with smaller cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>A raster of {rows:,} by {columns:,} cells</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster holds {value:g}, which looks like a mark for missing data. Set it as the no-data value (Layer Properties &gt; Transparency).</source>
  <translation type="unfinished"></translation></message>
<message><source>polynomial of degree {degree}</source>
  <translation type="unfinished"></translation></message>
<message><source>Regional field: {description}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The cut-off is more than twice the map's size: the regional is nearly a plane.</source>
  <translation type="unfinished"></translation></message>
<message><source>A cut-off wavelength of {wavelength:g} m is less than two cells ({shortest:,.0f} m), so it would separate nothing. The wavelength is in metres, not kilometres.</source>
  <translation type="unfinished"></translation></message>
<message><source>moving average of {columns} by {rows} cells</source>
  <translation type="unfinished"></translation></message>
<message><source>upward continuation by {height:,.0f} m</source>
  <translation type="unfinished"></translation></message>
<message><source>Butterworth filter of order {order}, cut-off {wavelength:,.0f} m</source>
  <translation type="unfinished"></translation></message>
<message><source>The band is less than an octave wide, so even its middle is weakened.</source>
  <translation type="unfinished"></translation></message>
<message><source>The height of upward continuation</source>
  <translation type="unfinished"></translation></message>
<message><source>The derivative</source>
  <translation type="unfinished"></translation></message>
<message><source>The longest wavelength</source>
  <translation type="unfinished"></translation></message>
<message><source>The Butterworth order</source>
  <translation type="unfinished"></translation></message>
<message><source>Give the shortest wavelength to keep, the longest, or both.</source>
  <translation type="unfinished"></translation></message>
<message><source>The shortest wavelength must be less than the longest.</source>
  <translation type="unfinished"></translation></message>
<message><source>The regional break</source>
  <translation type="unfinished"></translation></message>
<message><source>The noise break</source>
  <translation type="unfinished"></translation></message>
<message><source>The regional break must be a longer wavelength than the noise break.</source>
  <translation type="unfinished"></translation></message>
<message><source>The least strength in per cent</source>
  <translation type="unfinished"></translation></message>
<message><source>The tolerance in per cent</source>
  <translation type="unfinished"></translation></message>
<message><source>The kind of edge</source>
  <translation type="unfinished"></translation></message>
<message><source>The least length</source>
  <translation type="unfinished"></translation></message>
<message><source>The thickness of the crust in metres</source>
  <translation type="unfinished"></translation></message>
<message><source>The contrast at the Moho in g/cm³</source>
  <translation type="unfinished"></translation></message>
<message><source>Spectrum: regional sources at about {regional:,.0f} m and residual ones at about {residual:,.0f} m; cut-off wavelength {cutoff:,.0f} m, a window of {window} cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>The spectrum does not show two clear segments, so its depths and cut-off are uncertain. Look at the plot, and consider choosing the cut-off yourself.</source>
  <translation type="unfinished"></translation></message>
<message><source>The map is too small to resolve the regional depth; take it as a rough guide only.</source>
  <translation type="unfinished"></translation></message>
<message><source>The breaks must leave at least two points of the spectrum in the regional segment and two in the residual. They are wavelengths in metres, here from {longest:,.0f} down to {shortest:,.0f}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster is too small for a spectrum, which needs about {least} by {least} cells. Use smaller cells, or give the cut-off wavelength yourself.</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster is flat or a plane, so it has no spectrum.</source>
  <translation type="unfinished"></translation></message>
<message><source>Equivalent sources: a layer {depth:,.0f} m below the stations, damping {damping:.1g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>No heights were given, so the stations were taken to lie on a level surface at height 0. In hilly country, choose the height field.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid is the field on a level surface at {level:,g} m.</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid's height is below {share:.0%} of the stations. There the field is continued downward, which magnifies noise and ignores the rock in between.</source>
  <translation type="unfinished"></translation></message>
<message><source>A tensor component</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster of component {name} is not on the anomaly's cells. Align it first (Raster &gt; Align Rasters).</source>
  <translation type="unfinished"></translation></message>
<message><source>Component {name} does not match the anomaly in sign or size, so the solutions are not to be trusted. It must be in Eötvös (x and y alone: mGal), with x east, y north and z down.</source>
  <translation type="unfinished"></translation></message>
<message><source>no further step improves the model</source>
  <translation type="unfinished"></translation></message>
<message><source>Iteration {number}: χ² {chi2:.3g}, λ {damping:.3g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>the data, outliers aside, are fitted to their errors</source>
  <translation type="unfinished"></translation></message>
<message><source>the data are fitted to their errors</source>
  <translation type="unfinished"></translation></message>
<message><source>the misfit has stopped changing</source>
  <translation type="unfinished"></translation></message>
<message><source>the limit of {count} iterations was reached</source>
  <translation type="unfinished"></translation></message>
<message><source>No DEM was given, so the Bouguer anomaly has no terrain correction. In hilly country it is too low by up to several mGal.</source>
  <translation type="unfinished"></translation></message>
<message><source>The outline of {name} would cross itself or have no area.</source>
  <translation type="unfinished"></translation></message>
<message><source>a body</source>
  <translation type="unfinished"></translation></message>
<message><source>Locked vertices must be 'all' or numbers up to {count}, such as 1, 2-3; not {text!r}.</source>
  <translation type="unfinished"></translation></message>
<message><source>An outline needs three vertices. Delete the whole body instead.</source>
  <translation type="unfinished"></translation></message>
<message><source>No line crosses the raster's data. Check the lines and both CRSs.</source>
  <translation type="unfinished"></translation></message>
<message><source>Faults: {count} picked, {confident} with confidence.</source>
  <translation type="unfinished"></translation></message>
<message><source>No fault stands out clearly enough to be picked with confidence.</source>
  <translation type="unfinished"></translation></message>
<message><source>There are no bodies to fit. Draw one first.</source>
  <translation type="unfinished"></translation></message>
<message><source>Nothing is free to change. Free a density or some vertices.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitting {count:,} vertices</source>
  <translation type="unfinished"></translation></message>
<message><source>Simplify the bodies.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitted to {rms:.3g} mGal rms.</source>
  <translation type="unfinished"></translation></message>
<message><source>The density of {name} stopped at its bound.</source>
  <translation type="unfinished"></translation></message>
<message><source>The data do not settle both density and shape: other models fit as well. Hold the densities, or lock the vertices that the geology fixes.</source>
  <translation type="unfinished"></translation></message>
<message><source>The fit needs gravity at {least} places at least along the profile.</source>
  <translation type="unfinished"></translation></message>
<message><source>The spacing</source>
  <translation type="unfinished"></translation></message>
<message><source>The profile's points are {metres:,.4g} m apart.</source>
  <translation type="unfinished"></translation></message>
<message><source>That spacing gives over a million points. It is in metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>The line is off the raster, or on empty cells. Check the line and both CRSs.</source>
  <translation type="unfinished"></translation></message>
<message><source>the raster has no value there.</source>
  <translation type="unfinished"></translation></message>
<message><source>The swath</source>
  <translation type="unfinished"></translation></message>
<message><source>Stations within {metres:,g} m of the line were taken.</source>
  <translation type="unfinished"></translation></message>
<message><source>No station with a value is within {metres:,g} m of the line. Widen the swath.</source>
  <translation type="unfinished"></translation></message>
<message><source>no gravity or no height, so a fit cannot use them.</source>
  <translation type="unfinished"></translation></message>
<message><source>No heights were given, so the profile is level, at elevation 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>The DEM does not cover the line. Use another DEM, or none.</source>
  <translation type="unfinished"></translation></message>
<message><source>the DEM has no height there.</source>
  <translation type="unfinished"></translation></message>
<message><source>The thickness</source>
  <translation type="unfinished"></translation></message>
<message><source>The depth</source>
  <translation type="unfinished"></translation></message>
<message><source>The second depth</source>
  <translation type="unfinished"></translation></message>
<message><source>With a regional, a sheet of the opposite contrast on the other side fits too.</source>
  <translation type="unfinished"></translation></message>
<message><source>The {name} stopped at its bound.</source>
  <translation type="unfinished"></translation></message>
<message><source>To hold the {name}, give its value.</source>
  <translation type="unfinished"></translation></message>
<message><source>The bounds of the {name} leave no value, or not the held one.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity resolves only density times thickness, here {product:,.4g} g/cm³·m. The {held} was held. Fitted to {rms:.3g} mGal rms.</source>
  <translation type="unfinished"></translation></message>
<message><source>density</source>
  <translation type="unfinished"></translation></message>
<message><source>thickness</source>
  <translation type="unfinished"></translation></message>
<message><source>The sheet fits poorly. Try a regional, the other kind of sheet, or polygons.</source>
  <translation type="unfinished"></translation></message>
<message><source>The sheet is thicker than it is deep, so it is not thin. Use polygons.</source>
  <translation type="unfinished"></translation></message>
<message><source>no gravity value</source>
  <translation type="unfinished"></translation></message>
<message><source>No terrain correction was given, so cba has none.</source>
  <translation type="unfinished"></translation></message>
<message><source>no terrain correction in mGal, so they get no cba.</source>
  <translation type="unfinished"></translation></message>
<message><source>The terrain correction was computed for {then:g} g/cm³ and was rescaled to {now:g}. That is exact on land; if it includes sea, compute it again.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity is about {value:,.0f} mGal, which is absolute. Clear the settings for a relative survey and its base.</source>
  <translation type="unfinished"></translation></message>
<message><source>gravity is not an absolute value like the others</source>
  <translation type="unfinished"></translation></message>
<message><source>gravity is a placeholder such as -9999</source>
  <translation type="unfinished"></translation></message>
<message><source>gravity is absolute, unlike the others</source>
  <translation type="unfinished"></translation></message>
<message><source>g_normal is normal gravity minus gravity at the base.</source>
  <translation type="unfinished"></translation></message>
<message><source>Relative survey: normal gravity is counted from latitude {latitude:.5f}° and heights from {height:g} m. The anomalies have the right shape but an arbitrary level.</source>
  <translation type="unfinished"></translation></message>
<message><source>The degree of the trend</source>
  <translation type="unfinished"></translation></message>
<message><source>The distance from the line</source>
  <translation type="unfinished"></translation></message>
<message><source>There is no terrain correction, so in steep country the density will be too low.</source>
  <translation type="unfinished"></translation></message>
<message><source>Only {count} stations can be used, which is too few for a density and this trend.</source>
  <translation type="unfinished"></translation></message>
<message><source>The stations have no relief beyond the trend, so they say nothing of density.</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} stations lie within {swath:,.0f} m of the line.</source>
  <translation type="unfinished"></translation></message>
<message><source>From {count} stations: Nettleton {nettleton:.3f} g/cm³, Parasnis {parasnis:.3f} ± {error:.3f} g/cm³.</source>
  <translation type="unfinished"></translation></message>
<message><source>The relief is too small for a reliable density: heights vary by {relief:.1f} m about the trend, and the anomaly by {scatter:.2f} mGal. Use rock samples.</source>
  <translation type="unfinished"></translation></message>
<message><source>The result is not the density of a rock (1.6 to 3.3 g/cm³). Buried bodies may follow the relief, or gravity or height is in the wrong unit. Do not use it.</source>
  <translation type="unfinished"></translation></message>
<message><source>What remains of the anomaly is geology, not noise, so the density is less certain than its standard error says. Compare other trends and other parts of the survey.</source>
  <translation type="unfinished"></translation></message>
<message><source>A DEM needs the stations' heights. Choose the height field.</source>
  <translation type="unfinished"></translation></message>
<message><source>The table of estimates needs one row for each station, under the station's own name, and fields B1 to B4, C1 to C6 and so on. Check: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>These names in the estimates match no station: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Zone {zone} has {count} compartments, but there is no field {name}.</source>
  <translation type="unfinished"></translation></message>
<message><source>zone {zone} is only partly filled in (write 0 for level ground)</source>
  <translation type="unfinished"></translation></message>
<message><source>zone {zone} has a height too great for a difference from the station</source>
  <translation type="unfinished"></translation></message>
<message><source>Give a DEM, or field estimates in fields named B1 to B4, C1 to C6 and so on.</source>
  <translation type="unfinished"></translation></message>
<message><source>no estimates and no DEM</source>
  <translation type="unfinished"></translation></message>
<message><source>some zones have no estimates, and were taken as level.</source>
  <translation type="unfinished"></translation></message>
<message><source>With no DEM, the correction covers only zones {zones}.</source>
  <translation type="unfinished"></translation></message>
<message><source>outside the DEM</source>
  <translation type="unfinished"></translation></message>
<message><source>the DEM lacks part of the chart, which was taken as level with the station.</source>
  <translation type="unfinished"></translation></message>
<message><source>The geoid raster does not cover any station. Check its CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>A geoid height of {height:,.0f} m is impossible: the geoid is within 110 m of the ellipsoid everywhere. Is this a DEM, or not in metres?</source>
  <translation type="unfinished"></translation></message>
<message><source>off the geoid raster, so they have no height.</source>
  <translation type="unfinished"></translation></message>
<message><source>The geoid's {low:.2f} to {high:.2f} m was subtracted from the heights.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity is about {value:,.6g}, which looks like {unit}, not mGal. If so, these anomalies are wrong: multiply the field by {factor:g} and run again.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity is about {value:,.6g}, which is not absolute gravity in mGal (about 980,000). It was taken as mGal relative to a base; choose the relative survey option to confirm that. If it is a free-air anomaly, say so in the form.</source>
  <translation type="unfinished"></translation></message>
<message><source>Values of about {value:,.6g} cannot be a free-air anomaly in mGal. Check the field and its unit.</source>
  <translation type="unfinished"></translation></message>
<message><source>too large for a free-air anomaly</source>
  <translation type="unfinished"></translation></message>
<message><source>Heights go down to {lowest:,.0f} m, which is lower than any land. If they are sea floor, choose the option for stations on the sea surface.</source>
  <translation type="unfinished"></translation></message>
<message><source>the height is below zero, and was taken as dry land. If it is sea floor, choose the option for stations on the sea surface.</source>
  <translation type="unfinished"></translation></message>
<message><source>The free-air anomaly was given, so g_normal, atm_corr and fa_corr are 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>The terrain correction seems to be for stations on the sea floor. Compute it again with the option for stations on the sea surface.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity changes by {slope:.3g} per metre of height, where observed gravity in mGal changes by about -0.2. Check that gravity is in mGal and not already an anomaly, and that heights are in metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>No sample has saturated ≥ dry &gt; submerged weight. Are the fields swapped?</source>
  <translation type="unfinished"></translation></message>
<message><source>a weight is missing, or they are not saturated ≥ dry &gt; submerged.</source>
  <translation type="unfinished"></translation></message>
<message><source>the saturated density is outside 1.6 to 3.3 g/cm³. Check the weights.</source>
  <translation type="unfinished"></translation></message>
<message><source>Terrain radius: {km:g} km, chosen from the reach of the DEMs.</source>
  <translation type="unfinished"></translation></message>
<message><source>in a gap of the DEM</source>
  <translation type="unfinished"></translation></message>
<message><source>The DEM does not cover any station. Check that it is the right DEM, and that it and the stations each have the right CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>The DEM does not cover any station; they all stand on the outer DEM.</source>
  <translation type="unfinished"></translation></message>
<message><source>The outer DEM is the finer one, but is used only beyond the DEM. Are they swapped?</source>
  <translation type="unfinished"></translation></message>
<message><source>{count:,} DEM cells hold values such as {example:g} that cannot be heights in metres. They were treated as gaps.</source>
  <translation type="unfinished"></translation></message>
<message><source>The DEM drops from about {height:,.0f} m straight to 0. If 0 marks missing data, set it as the no-data value: as ground it makes the correction far too large.</source>
  <translation type="unfinished"></translation></message>
<message><source>The outer DEM typically differs from the DEM by {offset:+,.0f} m where they overlap. Check that both are metres above sea level.</source>
  <translation type="unfinished"></translation></message>
<message><source>Where the DEM is exactly 0, the sea floor was taken from the outer DEM.</source>
  <translation type="unfinished"></translation></message>
<message><source>The DEM goes down to {lowest:,.0f} m, which was taken as dry land. If it is sea floor, choose the sea option.</source>
  <translation type="unfinished"></translation></message>
<message><source>Station heights typically differ from the DEM by {offset:+.0f} m. Check that both are metres above sea level, not feet or heights above the ellipsoid.</source>
  <translation type="unfinished"></translation></message>
<message><source>the height misses the DEM by more than {limit:.0f} m (at worst {worst:.0f} m; see dem_diff). Check their heights and positions.</source>
  <translation type="unfinished"></translation></message>
<message><source>the DEMs cover less than {least:.0%} of the ground within {km:g} km (at worst {worst:.0%}; see dem_cover), so the correction lacks that ground. Add an outer DEM or use a smaller radius.</source>
  <translation type="unfinished"></translation></message>
<message><source>the DEM has a gap right beside the station, so the correction is too small.</source>
  <translation type="unfinished"></translation></message>
<message><source>A DEM of {rows:,} by {columns:,} cells</source>
  <translation type="unfinished"></translation></message>
<message><source>Clip it to the survey and give a coarser outer DEM, or use a smaller radius.</source>
  <translation type="unfinished"></translation></message>
<message><source>Reduction density: {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Summary</source>
  <translation type="unfinished"></translation></message>
<message><source>Stations</source>
  <translation type="unfinished"></translation></message>
<message><source>Heights</source>
  <translation type="unfinished"></translation></message>
<message><source>Nettleton's density leaves the anomaly uncorrelated with height. Parasnis's is the slope of the free-air anomaly against the attraction of the topography. The trend is removed from both.</source>
  <translation type="unfinished"></translation></message>
<message><source>The Bouguer anomaly at several densities. The right one mirrors the relief least.</source>
  <translation type="unfinished"></translation></message>
<message><source>Laboratory samples</source>
  <translation type="unfinished"></translation></message>
<message><source>Rock</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples</source>
  <translation type="unfinished"></translation></message>
<message><source>Dry (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Saturated (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Grain (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Density (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Correlation of anomaly with height</source>
  <translation type="unfinished"></translation></message>
<message><source>Slab less terrain (mGal per g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Free-air anomaly (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>Distance (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Height (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Height about the trend (m), in groups of stations</source>
  <translation type="unfinished"></translation></message>
<message><source>Bouguer anomaly less trend (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>Edges of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Map</source>
  <translation type="unfinished"></translation></message>
<message><source>The edges on the horizontal gradient, continued upward by {height:,.0f} m.</source>
  <translation type="unfinished"></translation></message>
<message><source>Strikes</source>
  <translation type="unfinished"></translation></message>
<message><source>Kilometres of edge in each 10° of strike, measured from grid north.</source>
  <translation type="unfinished"></translation></message>
<message><source>Kind</source>
  <translation type="unfinished"></translation></message>
<message><source>Length (km)</source>
  <translation type="unfinished"></translation></message>
<message><source>Commonest strike</source>
  <translation type="unfinished"></translation></message>
<message><source>Faults along profiles of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>The rule</source>
  <translation type="unfinished"></translation></message>
<message><source>The ratio is the SVD's maximum over the size of its minimum: above 1 for a normal fault and below 1 for a reverse one, if the upthrown side is the denser. Any contact between rocks of different density gives the same signs, so check each pick against the geology.</source>
  <translation type="unfinished"></translation></message>
<message><source>Only the first {count} lines are plotted.</source>
  <translation type="unfinished"></translation></message>
<message><source>Line {id}</source>
  <translation type="unfinished"></translation></message>
<message><source>The anomaly and its derivatives, continued upward by {height:,.0f} m. Dotted picks are doubtful. Lines mark the faults' upper edges, and circles the peaks and zero crossings.</source>
  <translation type="unfinished"></translation></message>
<message><source>No fault was picked.</source>
  <translation type="unfinished"></translation></message>
<message><source>Anomaly (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>FHD (mGal/km)</source>
  <translation type="unfinished"></translation></message>
<message><source>SVD (mGal/km²)</source>
  <translation type="unfinished"></translation></message>
<message><source>Distance (km)</source>
  <translation type="unfinished"></translation></message>
<message><source>none</source>
  <translation type="unfinished"></translation></message>
<message><source>cut short by a gap or an end</source>
  <translation type="unfinished"></translation></message>
<message><source>the line runs nearly along it</source>
  <translation type="unfinished"></translation></message>
<message><source>no stronger than the rest of the map</source>
  <translation type="unfinished"></translation></message>
<message><source>it does not continue along strike</source>
  <translation type="unfinished"></translation></message>
<message><source>too noisy to tell its type</source>
  <translation type="unfinished"></translation></message>
<message><source>Pick</source>
  <translation type="unfinished"></translation></message>
<message><source>Type</source>
  <translation type="unfinished"></translation></message>
<message><source>Ratio</source>
  <translation type="unfinished"></translation></message>
<message><source>Downthrown</source>
  <translation type="unfinished"></translation></message>
<message><source>Doubt</source>
  <translation type="unfinished"></translation></message>
<message><source>a figure must be .png, .pdf or .svg</source>
  <translation type="unfinished"></translation></message>
<message><source>Depth (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Longitude</source>
  <translation type="unfinished"></translation></message>
<message><source>Latitude</source>
  <translation type="unfinished"></translation></message>
<message><source>Regional: {depth:,.0f} m</source>
  <translation type="unfinished"></translation></message>
<message><source>Residual: {depth:,.0f} m</source>
  <translation type="unfinished"></translation></message>
<message><source>Noise</source>
  <translation type="unfinished"></translation></message>
<message><source>Cut-off: {wavelength:,.0f} m</source>
  <translation type="unfinished"></translation></message>
<message><source>Wavenumber (rad/km)</source>
  <translation type="unfinished"></translation></message>
<message><source>ln amplitude</source>
  <translation type="unfinished"></translation></message>
<message><source>Easting (km)</source>
  <translation type="unfinished"></translation></message>
<message><source>Northing (km)</source>
  <translation type="unfinished"></translation></message>
<message><source>Contour, every {interval:g} {unit}</source>
  <translation type="unfinished"></translation></message>
<message><source>Index contour</source>
  <translation type="unfinished"></translation></message>
<message><source>Contour below zero</source>
  <translation type="unfinished"></translation></message>
<message><source>Anomaly per geological unit</source>
  <translation type="unfinished"></translation></message>
<message><source>Boxes hold the middle half of the values, with the median as a line and the mean as a dot; whiskers reach the extremes. Units shown: {shown} of {total}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Distributions</source>
  <translation type="unfinished"></translation></message>
<message><source>Statistics ({unit})</source>
  <translation type="unfinished"></translation></message>
<message><source>Statistics</source>
  <translation type="unfinished"></translation></message>
<message><source>Values</source>
  <translation type="unfinished"></translation></message>
<message><source>Area (km²)</source>
  <translation type="unfinished"></translation></message>
<message><source>Mean</source>
  <translation type="unfinished"></translation></message>
<message><source>Standard deviation</source>
  <translation type="unfinished"></translation></message>
<message><source>Minimum</source>
  <translation type="unfinished"></translation></message>
<message><source>Median</source>
  <translation type="unfinished"></translation></message>
<message><source>Maximum</source>
  <translation type="unfinished"></translation></message>
<message><source>Geological unit</source>
  <translation type="unfinished"></translation></message>
<message><source>An anomaly comes from the rocks at all depths, not only from those that crop out. Neighbouring values are not independent, so the standard deviation is a spread and not the error of the mean.</source>
  <translation type="unfinished"></translation></message>
<message><source>Anomaly ({unit})</source>
  <translation type="unfinished"></translation></message>
<message><source>Value</source>
  <translation type="unfinished"></translation></message>
<message><source>Spectrum of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity anomaly maps of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Maps</source>
  <translation type="unfinished"></translation></message>
<message><source>Complete Bouguer anomaly, with the stations.</source>
  <translation type="unfinished"></translation></message>
<message><source>Bouguer anomaly without terrain correction, with the stations.</source>
  <translation type="unfinished"></translation></message>
<message><source>Residual field: red over denser rock, blue over lighter.</source>
  <translation type="unfinished"></translation></message>
<message><source>Euler solutions for structural index {index:g}, on contours of the Bouguer anomaly. Trust tight clusters and lines, not single points.</source>
  <translation type="unfinished"></translation></message>
<message><source>Stations used</source>
  <translation type="unfinished"></translation></message>
<message><source>{used:,} of {total:,}</source>
  <translation type="unfinished"></translation></message>
<message><source>Terrain correction to {km:g} km</source>
  <translation type="unfinished"></translation></message>
<message><source>Bouguer anomaly</source>
  <translation type="unfinished"></translation></message>
<message><source>Residual</source>
  <translation type="unfinished"></translation></message>
<message><source>Grid</source>
  <translation type="unfinished"></translation></message>
<message><source>{columns} by {rows} cells of {cell:,g} m in {crs}</source>
  <translation type="unfinished"></translation></message>
<message><source>Cross-validation error</source>
  <translation type="unfinished"></translation></message>
<message><source>{error:.2f} mGal rms</source>
  <translation type="unfinished"></translation></message>
<message><source>Euler solutions</source>
  <translation type="unfinished"></translation></message>
<message><source>Euler depths</source>
  <translation type="unfinished"></translation></message>
<message><source>{low} to {high} {unit}, median {median}</source>
  <translation type="unfinished"></translation></message>
<message><source>Spectrum</source>
  <translation type="unfinished"></translation></message>
<message><source>Depth of regional sources</source>
  <translation type="unfinished"></translation></message>
<message><source>Depth of residual sources</source>
  <translation type="unfinished"></translation></message>
<message><source>Cut-off wavelength</source>
  <translation type="unfinished"></translation></message>
<message><source>Moving-average window</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} cells</source>
  <translation type="unfinished"></translation></message>
<message><source>Radially averaged spectrum. The powers of the three lines add up to the fitted curve. The depths suit compact sources; for broad bodies they are upper limits.</source>
  <translation type="unfinished"></translation></message>
<message><source>None.</source>
  <translation type="unfinished"></translation></message>
<message><source>Warnings</source>
  <translation type="unfinished"></translation></message>
<message><source>Settings</source>
  <translation type="unfinished"></translation></message>
<message><source>Log</source>
  <translation type="unfinished"></translation></message>
<message><source>yes</source>
  <translation type="unfinished"></translation></message>
<message><source>no</source>
  <translation type="unfinished"></translation></message>
<message><source>not set</source>
  <translation type="unfinished"></translation></message>
<message><source>share, 0 to 1</source>
  <translation type="unfinished"></translation></message>
<message><source>Elevation (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Bodies fitted to {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Fit</source>
  <translation type="unfinished"></translation></message>
<message><source>RMS misfit</source>
  <translation type="unfinished"></translation></message>
<message><source>Regional at distance 0</source>
  <translation type="unfinished"></translation></message>
<message><source>Regional slope</source>
  <translation type="unfinished"></translation></message>
<message><source>The standard errors hold only near this model. Quite different ones may fit as well.</source>
  <translation type="unfinished"></translation></message>
<message><source>Sheet fitted to {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Density contrast</source>
  <translation type="unfinished"></translation></message>
<message><source>Thickness</source>
  <translation type="unfinished"></translation></message>
<message><source>Position of the fault</source>
  <translation type="unfinished"></translation></message>
<message><source>Towards the end</source>
  <translation type="unfinished"></translation></message>
<message><source>Towards the start</source>
  <translation type="unfinished"></translation></message>
<message><source>{side}: depth of the mid-plane</source>
  <translation type="unfinished"></translation></message>
<message><source>Regional at distance 0 (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>Regional slope (mGal/km)</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity resolves only density times thickness, so one of the two was held.</source>
  <translation type="unfinished"></translation></message>
<message><source>{value:,.6g} {unit} (held)</source>
  <translation type="unfinished"></translation></message>
<message><source>{value:,.6g} {unit} (not resolved)</source>
  <translation type="unfinished"></translation></message>
<message><source>Misfit, {rms:.3g} mGal rms</source>
  <translation type="unfinished"></translation></message>
<message><source>Observed</source>
  <translation type="unfinished"></translation></message>
<message><source>Calculated</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>Measured apparent resistivity</source>
  <translation type="unfinished"></translation></message>
<message><source>Calculated apparent resistivity</source>
  <translation type="unfinished"></translation></message>
<message><source>Median depth (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>outlier</source>
  <translation type="unfinished"></translation></message>
<message><source>not used</source>
  <translation type="unfinished"></translation></message>
<message><source>Model: RMS {rms:.1f} %, mean absolute misfit {absolute:.1f} %, χ² {chi2:.2f}</source>
  <translation type="unfinished"></translation></message>
<message><source>Misfit (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>Readings</source>
  <translation type="unfinished"></translation></message>
<message><source>Resistivity section of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Readings used</source>
  <translation type="unfinished"></translation></message>
<message><source>Outliers among them</source>
  <translation type="unfinished"></translation></message>
<message><source>Iterations</source>
  <translation type="unfinished"></translation></message>
<message><source>Stopped because</source>
  <translation type="unfinished"></translation></message>
<message><source>RMS: root mean square of the misfits</source>
  <translation type="unfinished"></translation></message>
<message><source>Mean absolute misfit: compare with Res2DInv's</source>
  <translation type="unfinished"></translation></message>
<message><source>χ²: mean square of misfit over error; 1 is ideal</source>
  <translation type="unfinished"></translation></message>
<message><source>Section</source>
  <translation type="unfinished"></translation></message>
<message><source>A reading's misfit is 100 ln(measured / calculated). The model is the simplest that fits, not the only one: sharp boundaries are smeared, more so with depth.</source>
  <translation type="unfinished"></translation></message>
<message><source>Distance (m); vertical exaggeration {times}</source>
  <translation type="unfinished"></translation></message>
<message><source>RMS</source>
  <translation type="unfinished"></translation></message>
<message><source>mean absolute</source>
  <translation type="unfinished"></translation></message>
<message><source>Iteration</source>
  <translation type="unfinished"></translation></message>
<message><source>whole map</source>
  <translation type="unfinished"></translation></message>
<message><source>Radially averaged spectrum, with straight lines fitted between the given breaks.</source>
  <translation type="unfinished"></translation></message>
<message><source>Spectra along lines of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>mean</source>
  <translation type="unfinished"></translation></message>
<message><source>Straight lines fitted between the given breaks.</source>
  <translation type="unfinished"></translation></message>
<message><source>The powers of the three lines add up to the fitted curve.</source>
  <translation type="unfinished"></translation></message>
<message><source>Regional depth (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Residual depth (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Cut-off (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Window (cells)</source>
  <translation type="unfinished"></translation></message>
<message><source>Line</source>
  <translation type="unfinished"></translation></message>
<message><source>Observed gravity: {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Occupations</source>
  <translation type="unfinished"></translation></message>
<message><source>Stations with gravity</source>
  <translation type="unfinished"></translation></message>
<message><source>Median standard error</source>
  <translation type="unfinished"></translation></message>
<message><source>Rms residual at repeated stations</source>
  <translation type="unfinished"></translation></message>
<message><source>Scale factor of meter {meter}</source>
  <translation type="unfinished"></translation></message>
<message><source>Tide and drift</source>
  <translation type="unfinished"></translation></message>
<message><source>The tide that was added and the drift that was subtracted. The dots about the drift are readings of repeated stations, less their gravity.</source>
  <translation type="unfinished"></translation></message>
<message><source>Only the first {count} days are drawn.</source>
  <translation type="unfinished"></translation></message>
<message><source>Closures and residuals</source>
  <translation type="unfinished"></translation></message>
<message><source>What the meter gained over each loop, and the residuals at repeated stations.</source>
  <translation type="unfinished"></translation></message>
<message><source>Meter's own</source>
  <translation type="unfinished"></translation></message>
<message><source>Applied</source>
  <translation type="unfinished"></translation></message>
<message><source>Tide (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>Drift (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>Hours since the day's first reading</source>
  <translation type="unfinished"></translation></message>
<message><source>Left out</source>
  <translation type="unfinished"></translation></message>
<message><source>Loop</source>
  <translation type="unfinished"></translation></message>
<message><source>Closure (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>Reading</source>
  <translation type="unfinished"></translation></message>
<message><source>Residual (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>Day</source>
  <translation type="unfinished"></translation></message>
<message><source>From</source>
  <translation type="unfinished"></translation></message>
<message><source>To</source>
  <translation type="unfinished"></translation></message>
<message><source>Hours</source>
  <translation type="unfinished"></translation></message>
<message><source>Closes</source>
  <translation type="unfinished"></translation></message>
<message><source>The first {count}, beginning with those flagged.</source>
  <translation type="unfinished"></translation></message>
<message><source>Station</source>
  <translation type="unfinished"></translation></message>
<message><source>Standard error</source>
  <translation type="unfinished"></translation></message>
<message><source>Flag</source>
  <translation type="unfinished"></translation></message>
<message><source>Normal</source>
  <translation type="unfinished"></translation></message>
<message><source>Reverse</source>
  <translation type="unfinished"></translation></message>
<message><source>Vertical or strike-slip</source>
  <translation type="unfinished"></translation></message>
<message><source>Crest of the horizontal gradient</source>
  <translation type="unfinished"></translation></message>
<message><source>Zero tilt</source>
  <translation type="unfinished"></translation></message>
<message><source>{type}, doubtful</source>
  <translation type="unfinished"></translation></message>
<message><source>3D density model of {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Model</source>
  <translation type="unfinished"></translation></message>
<message><source>Cells east, north and down</source>
  <translation type="unfinished"></translation></message>
<message><source>The level and the two sections through the largest body. Dots are stations.</source>
  <translation type="unfinished"></translation></message>
<message><source>Many models fit the same gravity. This is the simplest under the settings below, so its depths follow the depth weighting as well as the data, and a smooth body is larger and weaker than the real one.</source>
  <translation type="unfinished"></translation></message>
<message><source>Largest bodies</source>
  <translation type="unfinished"></translation></message>
<message><source>Easting</source>
  <translation type="unfinished"></translation></message>
<message><source>Northing</source>
  <translation type="unfinished"></translation></message>
<message><source>Depth of centre (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Peak (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Excess mass (t)</source>
  <translation type="unfinished"></translation></message>
<message><source>Reaches the mesh's edge</source>
  <translation type="unfinished"></translation></message>
<message><source>Singular values and resolution</source>
  <translation type="unfinished"></translation></message>
<message><source>The share used of each value is its filter factor.</source>
  <translation type="unfinished"></translation></message>
<message><source>Resolution</source>
  <translation type="unfinished"></translation></message>
<message><source>1 would be a cell that the data settle alone. The cuts are those of the model.</source>
  <translation type="unfinished"></translation></message>
<message><source>Basement depth from {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Basin</source>
  <translation type="unfinished"></translation></message>
<message><source>Greatest thickness</source>
  <translation type="unfinished"></translation></message>
<message><source>Volume of the fill</source>
  <translation type="unfinished"></translation></message>
<message><source>Blocks tied to wells or outcrop</source>
  <translation type="unfinished"></translation></message>
<message><source>Thickness of the fill (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Dots are stations, and crosses are tied blocks.</source>
  <translation type="unfinished"></translation></message>
<message><source>Depths rest on the density contrast: one that is 10 % too large makes the basin about 10 % too shallow. Smoothing also lifts the floor of a deep, narrow basin.</source>
  <translation type="unfinished"></translation></message>
<message><source>Density contrast (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Median error</source>
  <translation type="unfinished"></translation></message>
<message><source>χ² per datum</source>
  <translation type="unfinished"></translation></message>
<message><source>Misfit</source>
  <translation type="unfinished"></translation></message>
<message><source>A good misfit looks like noise, with no pattern left in it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Elevation {value:,.0f} m</source>
  <translation type="unfinished"></translation></message>
<message><source>Singular value</source>
  <translation type="unfinished"></translation></message>
<message><source>Share used</source>
  <translation type="unfinished"></translation></message>
<message><source>Number</source>
  <translation type="unfinished"></translation></message>
<message><source>Elevation {top:.1f} to {bottom:.1f} m</source>
  <translation type="unfinished"></translation></message>
<message><source>The array</source>
  <translation type="unfinished"></translation></message>
<message><source>The number of electrodes</source>
  <translation type="unfinished"></translation></message>
<message><source>The number of levels</source>
  <translation type="unfinished"></translation></message>
<message><source>The longest dipole</source>
  <translation type="unfinished"></translation></message>
<message><source>That makes {count:,} readings. Use fewer levels or electrodes.</source>
  <translation type="unfinished"></translation></message>
<message><source>A line of {count:,} electrodes and {readings:,} readings</source>
  <translation type="unfinished"></translation></message>
<message><source>Split it into shorter, overlapping lines.</source>
  <translation type="unfinished"></translation></message>
<message><source>No reading has electrodes at different places.</source>
  <translation type="unfinished"></translation></message>
<message><source>Electrodes at x = {x:g} m have different heights. Only lines on the ground surface can be used, not boreholes or 3D layouts.</source>
  <translation type="unfinished"></translation></message>
<message><source>After x = {x:g} m the height changes by more than the distance along the ground. Check the topography there.</source>
  <translation type="unfinished"></translation></message>
<message><source>Only {count} readings can be used, and an inversion needs at least {least}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The readings have no errors, so {error:.0%} was assumed.</source>
  <translation type="unfinished"></translation></message>
<message><source>The readings' own errors were used, raised to at least {floor:g} %: median {median:.3g} %.</source>
  <translation type="unfinished"></translation></message>
<message><source>Stopped after {count} iterations because {reason}. RMS {rms:.2f} %, mean absolute misfit {absolute:.2f} %, χ² {chi2:.2f}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The fit is poor (χ² {chi2:.3g}, mean absolute misfit {absolute:.1f} %), so do not rely on this section as it stands. Switch off bad readings, check the electrode positions, or give a larger error.</source>
  <translation type="unfinished"></translation></message>
<message><source> The robust norm resists outliers.</source>
  <translation type="unfinished"></translation></message>
<message><source>the model misses them threefold, or by far more than the rest; see the field outlier.</source>
  <translation type="unfinished"></translation></message>
<message><source>The first electrode is {metres:g} m from the line's start.</source>
  <translation type="unfinished"></translation></message>
<message><source>The line is {length:,.1f} m long, but the electrodes run from {first:,.1f} to {last:,.1f} m along it. They keep their spacing; check the line.</source>
  <translation type="unfinished"></translation></message>
<message><source>The DEM's heights replace those in the file.</source>
  <translation type="unfinished"></translation></message>
<message><source>The DEM has no height at {count} of the electrodes, the first {x:g} m along the line. Use a DEM that covers the line, or none.</source>
  <translation type="unfinished"></translation></message>
<message><source>{reason}, so they are not used.</source>
  <translation type="unfinished"></translation></message>
<message><source>There are no readings.</source>
  <translation type="unfinished"></translation></message>
<message><source>The resistances have no sign, so each was given that of its factor.</source>
  <translation type="unfinished"></translation></message>
<message><source>the electrodes coincide or can measure no voltage</source>
  <translation type="unfinished"></translation></message>
<message><source>the apparent resistivity is zero or negative</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} readings have a reciprocal, which gives their error: median {error:.2g} %.</source>
  <translation type="unfinished"></translation></message>
<message><source>the reciprocal differs by more than {limit:.0%}</source>
  <translation type="unfinished"></translation></message>
<message><source>The background resistivity</source>
  <translation type="unfinished"></translation></message>
<message><source>The noise in per cent</source>
  <translation type="unfinished"></translation></message>
<message><source>The seed</source>
  <translation type="unfinished"></translation></message>
<message><source>No reading has electrodes that can measure a voltage.</source>
  <translation type="unfinished"></translation></message>
<message><source>the electrodes can measure no voltage, so they get no result.</source>
  <translation type="unfinished"></translation></message>
<message><source>The resistivity of body {number}</source>
  <translation type="unfinished"></translation></message>
<message><source>Body {number} has no effect: it is above the ground, far from the line or very thin. Draw bodies with x in metres along the line and y as elevation.</source>
  <translation type="unfinished"></translation></message>
<message><source>{work} would need about {needed} GB of memory; the memory cap on this program leaves {usable} GB. {remedy} Or raise the cap.</source>
  <translation type="unfinished"></translation></message>
<message><source>{work} would need about {needed} GB of memory; this computer can spare {usable} GB. {remedy}</source>
  <translation type="unfinished"></translation></message>
<message><source>The line has no length, or is not on the Earth in its CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>A density of {value:g} looks like kg/m³. Give it in g/cm³, such as 2.67.</source>
  <translation type="unfinished"></translation></message>
<message><source>The density must be a positive number of g/cm³, such as 2.67.</source>
  <translation type="unfinished"></translation></message>
<message><source>The library takes density in kg/m³, such as 2670, not {value:g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} must be one of {choices}, not {value!r}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} must be greater than zero, not {value:g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} must be from {low:,g} to {high:,g}, not {value:,g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The terrain radius in metres</source>
  <translation type="unfinished"></translation></message>
<message><source>At sea the rock must be denser than the water.</source>
  <translation type="unfinished"></translation></message>
<message><source>The kind of gravity value</source>
  <translation type="unfinished"></translation></message>
<message><source>A free-air anomaly has no base. Clear the settings for a relative survey.</source>
  <translation type="unfinished"></translation></message>
<message><source>Normal gravity</source>
  <translation type="unfinished"></translation></message>
<message><source>The free-air formula</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity at the base in mGal</source>
  <translation type="unfinished"></translation></message>
<message><source>The latitude of the base</source>
  <translation type="unfinished"></translation></message>
<message><source>The height of the base</source>
  <translation type="unfinished"></translation></message>
<message><source>The cell size</source>
  <translation type="unfinished"></translation></message>
<message><source>The gridding method</source>
  <translation type="unfinished"></translation></message>
<message><source>The tension</source>
  <translation type="unfinished"></translation></message>
<message><source>The blanking distance</source>
  <translation type="unfinished"></translation></message>
<message><source>The height of the grid</source>
  <translation type="unfinished"></translation></message>
<message><source>The depth of the sources</source>
  <translation type="unfinished"></translation></message>
<message><source>The damping</source>
  <translation type="unfinished"></translation></message>
<message><source>The separation method</source>
  <translation type="unfinished"></translation></message>
<message><source>The cut-off wavelength</source>
  <translation type="unfinished"></translation></message>
<message><source>The continuation height</source>
  <translation type="unfinished"></translation></message>
<message><source>The polynomial degree</source>
  <translation type="unfinished"></translation></message>
<message><source>The structural index</source>
  <translation type="unfinished"></translation></message>
<message><source>The Euler window in cells</source>
  <translation type="unfinished"></translation></message>
<message><source>The depth tolerance</source>
  <translation type="unfinished"></translation></message>
<message><source>The distance from the window</source>
  <translation type="unfinished"></translation></message>
<message><source>The share of gaps in a window</source>
  <translation type="unfinished"></translation></message>
<message><source>The share of windows to keep</source>
  <translation type="unfinished"></translation></message>
<message><source>Give the reduction and the terrain the same afloat and water_density.</source>
  <translation type="unfinished"></translation></message>
<message><source>The error in per cent</source>
  <translation type="unfinished"></translation></message>
<message><source>The norm</source>
  <translation type="unfinished"></translation></message>
<message><source>The inversion method</source>
  <translation type="unfinished"></translation></message>
<message><source>The damping factor</source>
  <translation type="unfinished"></translation></message>
<message><source>The vertical smoothing ratio</source>
  <translation type="unfinished"></translation></message>
<message><source>The weighting</source>
  <translation type="unfinished"></translation></message>
<message><source>The least error in per cent</source>
  <translation type="unfinished"></translation></message>
<message><source>The number of iterations</source>
  <translation type="unfinished"></translation></message>
<message><source>The movement of vertices</source>
  <translation type="unfinished"></translation></message>
<message><source>The regional</source>
  <translation type="unfinished"></translation></message>
<message><source>The greatest move</source>
  <translation type="unfinished"></translation></message>
<message><source>A density contrast of {value:g} looks like kg/m³. Give it in g/cm³, such as -0.3.</source>
  <translation type="unfinished"></translation></message>
<message><source>A cluster needs Dask. Install it with: pip install 'geogravity[cluster]'</source>
  <translation type="unfinished"></translation></message>
<message><source>There is no Dask scheduler at {address}. Check that it runs, and give its address as in tcp://HOST:8786. ({error})</source>
  <translation type="unfinished"></translation></message>
<message><source>{reused} of {count} tiles were kept from before.</source>
  <translation type="unfinished"></translation></message>
<message><source>The cluster failed: {error}. Check that the scheduler runs and that each worker thread has 1 GB of memory, and run again.</source>
  <translation type="unfinished"></translation></message>
<message><source>the scheduler is gone</source>
  <translation type="unfinished"></translation></message>
<message><source>The cluster has no workers. Waiting for one.</source>
  <translation type="unfinished"></translation></message>
<message><source>On a worker: {message}</source>
  <translation type="unfinished"></translation></message>
<message><source>{text!r} is not a known CRS. Give a code such as EPSG:32748.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} cannot be opened as a raster. {error}</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} has no raster band of its own.</source>
  <translation type="unfinished"></translation></message>
<message><source>A worker has another version of GeoGravity. Install the same one on every machine.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} has no points. Save a table as CSV.</source>
  <translation type="unfinished"></translation></message>
<message><source>The file has several layers; {name} was used.</source>
  <translation type="unfinished"></translation></message>
<message><source>There are {count} stations but {given} values; give one value per station.</source>
  <translation type="unfinished"></translation></message>
<message><source>There are no stations. Check the layer and its selection.</source>
  <translation type="unfinished"></translation></message>
<message><source>no position</source>
  <translation type="unfinished"></translation></message>
<message><source>the position is not on the Earth in {crs} (is that the right CRS, and are x and y swapped?)</source>
  <translation type="unfinished"></translation></message>
<message><source>No station can be used: {reason}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{reason}, so they get no result.</source>
  <translation type="unfinished"></translation></message>
<message><source>no height</source>
  <translation type="unfinished"></translation></message>
<message><source>the height cannot be metres above sea level</source>
  <translation type="unfinished"></translation></message>
<message><source>the height is lower than any land. It was used; is it a placeholder?</source>
  <translation type="unfinished"></translation></message>
<message><source>The network adjustment</source>
  <translation type="unfinished"></translation></message>
<message><source>Adjust the bases first, and then the survey in parts.</source>
  <translation type="unfinished"></translation></message>
<message><source>These stations have positions more than {limit:g} m apart, so a name or a position is wrong; the median was used: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>No station of the readings ({read}) is in the GPS table ({listed}). The names must be the same, leading zeros included.</source>
  <translation type="unfinished"></translation></message>
<message><source>These stations are not in the GPS table: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>These names in the GPS table have no readings: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>no station name, so they were left out.</source>
  <translation type="unfinished"></translation></message>
<message><source>no reading, or switched off, so they were left out.</source>
  <translation type="unfinished"></translation></message>
<message><source>no time, so they were left out.</source>
  <translation type="unfinished"></translation></message>
<message><source>No reading has a station, a time and a value.</source>
  <translation type="unfinished"></translation></message>
<message><source>These names are nearly the same, but count as different stations: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>no instrument height, so the meter's usual one was used.</source>
  <translation type="unfinished"></translation></message>
<message><source>the instrument height is over 2 m. Is it in metres?</source>
  <translation type="unfinished"></translation></message>
<message><source>No base was given, so gravity is relative to {name}.</source>
  <translation type="unfinished"></translation></message>
<message><source>No base ({bases}) is among the stations read ({stations}). The names must be the same, leading zeros included.</source>
  <translation type="unfinished"></translation></message>
<message><source>These bases were not read: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The clock's hours ahead of UTC</source>
  <translation type="unfinished"></translation></message>
<message><source>The order of dates</source>
  <translation type="unfinished"></translation></message>
<message><source>The meter's tide</source>
  <translation type="unfinished"></translation></message>
<message><source>The naming of stations</source>
  <translation type="unfinished"></translation></message>
<message><source>The scale factor</source>
  <translation type="unfinished"></translation></message>
<message><source>The drift method</source>
  <translation type="unfinished"></translation></message>
<message><source>The tolerance in mGal</source>
  <translation type="unfinished"></translation></message>
<message><source>The tide</source>
  <translation type="unfinished"></translation></message>
<message><source>The vertical gradient in mGal/m</source>
  <translation type="unfinished"></translation></message>
<message><source>No tide correction was applied.</source>
  <translation type="unfinished"></translation></message>
<message><source>no position or no date, so the meter's own tide was used.</source>
  <translation type="unfinished"></translation></message>
<message><source>no date, so no tide correction was applied.</source>
  <translation type="unfinished"></translation></message>
<message><source>no position or meter's tide, so no tide was applied.</source>
  <translation type="unfinished"></translation></message>
<message><source>The tide agrees with that of meter {meter} to {rms:.1f} µGal rms.</source>
  <translation type="unfinished"></translation></message>
<message><source>The tide differs from that of meter {meter} by {rms:.3f} mGal rms. Either the meter was set up wrongly, which does no harm, or the times or positions here are wrong.</source>
  <translation type="unfinished"></translation></message>
<message><source>They would agree if these times were {hours:+g} hours ahead of UTC.</source>
  <translation type="unfinished"></translation></message>
<message><source>These readings stray from their repeats and were left out. Are they mistyped?</source>
  <translation type="unfinished"></translation></message>
<message><source>These occupations disagree with the rest of the survey and were left out. Is a reading or a station's name mistyped?</source>
  <translation type="unfinished"></translation></message>
<message><source>These occupations disagree, and got less weight: nothing shows which is right.</source>
  <translation type="unfinished"></translation></message>
<message><source>The reading that ends their loop was left out. If it was a tare and not a slip, some of these stations are wrong by as much.</source>
  <translation type="unfinished"></translation></message>
<message><source>The given gravity of these bases disagrees with the readings and the other bases, so it was not used. Check the values.</source>
  <translation type="unfinished"></translation></message>
<message><source>These stations are not tied to a base by any reading, so they get no gravity.</source>
  <translation type="unfinished"></translation></message>
<message><source>The loop from {first} to {last} does not close: the meter gained {size:+.3f} mGal in {hours:.1f} hours. It was spread as drift; if it is a tare or a mistyped reading, the loop's stations are wrong by up to as much.</source>
  <translation type="unfinished"></translation></message>
<message><source>The loop was not closed around these stations, so their drift is unknown and their standard errors are larger.</source>
  <translation type="unfinished"></translation></message>
<message><source>The meter's level jumped since its previous day. A tare or a reset between days does no harm, but check that these are the stations they are said to be.</source>
  <translation type="unfinished"></translation></message>
<message><source>The meters' scales disagree with each other or with the bases, by up to {size:.3f} mGal over this survey ({factors}). Choose to estimate scale factors, or the difference is spread over the stations.</source>
  <translation type="unfinished"></translation></message>
<message><source>{valued} of {stations} stations have gravity, from {readings} readings in {occupations} occupations on {days} meter-days.</source>
  <translation type="unfinished"></translation></message>
<message><source>The meter jumped by {size:+.3f} mGal (a tare) between {first} and {last}. The jump was not spread as drift.</source>
  <translation type="unfinished"></translation></message>
<message><source>The readings in between may lie on either side of it and were left out: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>It stopped because {reason}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Check the error, the wells, and that the contrast is large enough. Over bare basement the anomaly must be zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>The anomaly over bare basement is {level:.4g} mGal.</source>
  <translation type="unfinished"></translation></message>
<message><source>An inversion for {count:,.0f} blocks</source>
  <translation type="unfinished"></translation></message>
<message><source>Use fewer stations.</source>
  <translation type="unfinished"></translation></message>
<message><source>There are {columns} × {rows} blocks of {cell:,g} m.</source>
  <translation type="unfinished"></translation></message>
<message><source>The anomaly's level can only be found with wells or outcrop. Give some.</source>
  <translation type="unfinished"></translation></message>
<message><source>The anomaly has the opposite sign to the density contrast. Light fill has a negative contrast, and needs an anomaly that is zero over bare basement.</source>
  <translation type="unfinished"></translation></message>
<message><source>With that contrast no fill, however deep, gives more than {most:.3g} mGal. Use a larger contrast, or one that halves at a greater depth.</source>
  <translation type="unfinished"></translation></message>
<message><source>No block's centre is in the outcrop, so it was not used. Check its CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>No well is on the survey with a depth, in metres down from the ground.</source>
  <translation type="unfinished"></translation></message>
<message><source>the well is off the survey or its depth is empty or negative; it was not used.</source>
  <translation type="unfinished"></translation></message>
<message><source>Every block is in the outcrop. Give only the basement's polygons.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give a threshold above zero for dense bodies, or below zero for light ones.</source>
  <translation type="unfinished"></translation></message>
<message><source>Bodies are outlined at ±{value:.3g} g/cm³.</source>
  <translation type="unfinished"></translation></message>
<message><source>its bottom must be deeper than its top</source>
  <translation type="unfinished"></translation></message>
<message><source>its least density is above its greatest</source>
  <translation type="unfinished"></translation></message>
<message><source>its density is outside its own bounds</source>
  <translation type="unfinished"></translation></message>
<message><source>it is fixed but has no density</source>
  <translation type="unfinished"></translation></message>
<message><source>a weight is negative</source>
  <translation type="unfinished"></translation></message>
<message><source>Mend {row}: {problem}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The reference model does not overlap the mesh. Check its CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>the geology</source>
  <translation type="unfinished"></translation></message>
<message><source>the boreholes</source>
  <translation type="unfinished"></translation></message>
<message><source>No cell of the mesh is in {name}. Check its CRS, and its depths.</source>
  <translation type="unfinished"></translation></message>
<message><source>in {name}, they are off the mesh or fill no cell, so were not used.</source>
  <translation type="unfinished"></translation></message>
<message><source>The survey is about {size:,.0f} m across. Choose a smaller cell size.</source>
  <translation type="unfinished"></translation></message>
<message><source>A cell size of {size:,g} m would fit.</source>
  <translation type="unfinished"></translation></message>
<message><source>An inversion for {count:,.0f} cells</source>
  <translation type="unfinished"></translation></message>
<message><source>SVD is for small problems: at most {most:,} stations or as many cells. Choose the regularised method, or a cell size of {size:,g} m.</source>
  <translation type="unfinished"></translation></message>
<message><source>The mesh has {columns} × {rows} cells of {cell:,g} m, in {levels} levels from elevation {top:,.0f} m to {bottom:,.0f} m, which is {depth:,g} m below the lowest station.</source>
  <translation type="unfinished"></translation></message>
<message><source>The DEM does not cover the stations. Check it and its CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>The DEM covers {share:.0%} of the mesh. Elsewhere the ground is taken from the stations' heights.</source>
  <translation type="unfinished"></translation></message>
<message><source>the height is more than a cell below the DEM. Are both in metres above one datum?</source>
  <translation type="unfinished"></translation></message>
<message><source>The stations are about {gap:,.0f} m above the DEM, and were left in the air. Are both in metres above one datum?</source>
  <translation type="unfinished"></translation></message>
<message><source>the position has no place in the model's CRS</source>
  <translation type="unfinished"></translation></message>
<message><source>No station is over the model. Are the two CRSs right?</source>
  <translation type="unfinished"></translation></message>
<message><source>the station is inside the model's rock, and got the gravity there.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity on every cell of the DEM</source>
  <translation type="unfinished"></translation></message>
<message><source>The DEM has no heights over the model. Check it and its CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>The whole mesh is above the ground. Make it deeper.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model was still changing a little when the iterations ended.</source>
  <translation type="unfinished"></translation></message>
<message><source>SVD cannot keep to bounds. Remove them, or choose the regularised method.</source>
  <translation type="unfinished"></translation></message>
<message><source>Every cell is fixed, so there is nothing to solve for.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model uses {used:,.0f} of {count:,} singular values.</source>
  <translation type="unfinished"></translation></message>
<message><source>The depth weighting has ν = {power:g} and z₀ = {start:.3g} m.</source>
  <translation type="unfinished"></translation></message>
<message><source>The smallness αₛ is {value:.3g} per m².</source>
  <translation type="unfinished"></translation></message>
<message><source>The anomaly is far from zero everywhere, so much of the model only explains its level. Invert a residual, or choose a regional to remove.</source>
  <translation type="unfinished"></translation></message>
<message><source>β is {beta:.4g}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Check that the error is not too small; or try smaller cells, or wider bounds.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model reaches a contrast of {value:.3g} g/cm³, which few rocks have. Noise may have been fitted: raise the error, or set bounds.</source>
  <translation type="unfinished"></translation></message>
<message><source>A mesh's edges must run west to east, north to south and top to bottom.</source>
  <translation type="unfinished"></translation></message>
<message><source>A mesh of prisms cannot be in degrees. Use a projected CRS, such as UTM.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model's values do not have the shape of its mesh.</source>
  <translation type="unfinished"></translation></message>
<message><source>Resampling the mesh</source>
  <translation type="unfinished"></translation></message>
<message><source>Leave the padding out.</source>
  <translation type="unfinished"></translation></message>
<message><source>χ² is {chi2:.3g} per datum, or {rms:.3g} mGal rms.</source>
  <translation type="unfinished"></translation></message>
<message><source>The data could not be fitted to their errors: χ² is {chi2:.3g}. {remedy}</source>
  <translation type="unfinished"></translation></message>
<message><source>The data need almost no model. Is the error too large, or not in mGal?</source>
  <translation type="unfinished"></translation></message>
<message><source>the model misses them by far. They may be wrong, or over a small body.</source>
  <translation type="unfinished"></translation></message>
<message><source>The stations need heights. Choose their field, or a DEM.</source>
  <translation type="unfinished"></translation></message>
<message><source>the DEM has no height there</source>
  <translation type="unfinished"></translation></message>
<message><source>An inversion needs stations at {count} different places at least.</source>
  <translation type="unfinished"></translation></message>
<message><source>The error</source>
  <translation type="unfinished"></translation></message>
<message><source>no error above zero</source>
  <translation type="unfinished"></translation></message>
<message><source>the value is far from all others. It was used; is it a placeholder?</source>
  <translation type="unfinished"></translation></message>
<message><source>Working in {crs}, where lengths are true metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster has no values.</source>
  <translation type="unfinished"></translation></message>
<message><source>One raster cell in {step} was used, along each side.</source>
  <translation type="unfinished"></translation></message>
<message><source>There is no DEM, so the ground is taken as level, at elevation 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>The anomaly is the same everywhere. Check the field chosen.</source>
  <translation type="unfinished"></translation></message>
<message><source>No error was given. {error:g} mGal was taken, from the scatter between neighbouring stations and the range of the anomaly.</source>
  <translation type="unfinished"></translation></message>
<message><source>The full matrix of {count:,} cells</source>
  <translation type="unfinished"></translation></message>
<message><source>Use a mesh whose cells all have the same width and length, or larger cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>The gravity of {count:,} cells</source>
  <translation type="unfinished"></translation></message>
<message><source>Take the stations in smaller groups of similar height.</source>
  <translation type="unfinished"></translation></message>
<message><source>The thickness of the levels</source>
  <translation type="unfinished"></translation></message>
<message><source>The padding</source>
  <translation type="unfinished"></translation></message>
<message><source>The growth of the levels</source>
  <translation type="unfinished"></translation></message>
<message><source>The method</source>
  <translation type="unfinished"></translation></message>
<message><source>The filter</source>
  <translation type="unfinished"></translation></message>
<message><source>The target misfit</source>
  <translation type="unfinished"></translation></message>
<message><source>The smallness</source>
  <translation type="unfinished"></translation></message>
<message><source>The number of singular values</source>
  <translation type="unfinished"></translation></message>
<message><source>The depth exponent</source>
  <translation type="unfinished"></translation></message>
<message><source>The smoothness</source>
  <translation type="unfinished"></translation></message>
<message><source>The least density contrast must be below the greatest.</source>
  <translation type="unfinished"></translation></message>
<message><source>Compact bodies need the regularised method. Choose it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Occam's method needs a smoothness above zero.</source>
  <translation type="unfinished"></translation></message>
<message><source>The density law</source>
  <translation type="unfinished"></translation></message>
<message><source>The depth of half the contrast</source>
  <translation type="unfinished"></translation></message>
<message><source>The density contrast must be at least 0.005 g/cm³ (5 kg/m³) in size.</source>
  <translation type="unfinished"></translation></message>
<message><source>A contrast that falls with depth needs both its law and the depth at which it has halved. Give both or neither.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model has no rock at elevation {value:,g} m. It spans {low:,.0f} to {high:,.0f} m.</source>
  <translation type="unfinished"></translation></message>
<message><source>The model has no rock {value:,g} m down. Give a depth from 0 to {most:,.0f} m.</source>
  <translation type="unfinished"></translation></message>
<message><source>The line does not cross the model. Check it and its CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>Start here</source>
  <translation type="unfinished"></translation></message>
<message><source>Import</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravimeter readings</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity reduction</source>
  <translation type="unfinished"></translation></message>
<message><source>Grids</source>
  <translation type="unfinished"></translation></message>
<message><source>Faults and edges</source>
  <translation type="unfinished"></translation></message>
<message><source>3D density</source>
  <translation type="unfinished"></translation></message>
<message><source>Over geology</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity profiles</source>
  <translation type="unfinished"></translation></message>
<message><source>DC resistivity</source>
  <translation type="unfinished"></translation></message>
<message><source>The computer ran out of memory. Use a smaller area or larger cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>The file's own CRS, {name!r}, is not known. Choose one.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} holds several variables. Choose one of: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has several bands; the first was used.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is damaged, or is not a Geosoft, ICGEM, Surfer, GXF or netCDF grid. Export it again from the program that made it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Import a grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Makes a styled raster from a Geosoft (Oasis montaj) .grd, an ICGEM .gdf, or a Surfer, GXF, netCDF or other grid that GDAL reads. The format is recognised from the content.
Each node becomes the centre of a cell, and dummy values become no-data. A rotated Geosoft grid is resampled to north-up. Longitudes beyond 180° become west longitudes.</source>
  <translation type="unfinished"></translation></message>
<message><source>Grid file</source>
  <translation type="unfinished"></translation></message>
<message><source>Geosoft, ICGEM, Surfer, GXF or netCDF.</source>
  <translation type="unfinished"></translation></message>
<message><source>CRS of the grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Needed unless the file names it, as ICGEM files do. It overrides the file's.</source>
  <translation type="unfinished"></translation></message>
<message><source>Column or variable</source>
  <translation type="unfinished"></translation></message>
<message><source>Of an ICGEM or netCDF file that has several, such as h_over_geoid.</source>
  <translation type="unfinished"></translation></message>
<message><source>Unit of the values</source>
  <translation type="unfinished"></translation></message>
<message><source>Such as mGal, for the legend. It overrides the file's, and converts nothing.</source>
  <translation type="unfinished"></translation></message>
<message><source>North-up, with the file's values.</source>
  <translation type="unfinished"></translation></message>
<message><source>Import a table of stations</source>
  <translation type="unfinished"></translation></message>
<message><source>Makes points from a CSV, text, XLSX or ODS table as it stands: with any common separator, decimal commas, title rows, units, a header of two rows, or none, as in TOPEX and GGMplus extracts.
The coordinate columns are found by their names: longitude and latitude, bujur and lintang, easting and northing, or x and y. Degrees may have minutes and seconds, and come out as decimal degrees.
Every column is kept, with numbers as numbers. A row with no position stays, without a point. Where the file could be read in two ways, the log or an error says so.</source>
  <translation type="unfinished"></translation></message>
<message><source>Table</source>
  <translation type="unfinished"></translation></message>
<message><source>CSV, text, XLSX or ODS, whatever its extension.</source>
  <translation type="unfinished"></translation></message>
<message><source>CRS of the table's coordinates</source>
  <translation type="unfinished"></translation></message>
<message><source>Needed for eastings and northings. Degrees are taken as WGS 84 without it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Only if it is not found by its name. With no header: field_1, field_2 …</source>
  <translation type="unfinished"></translation></message>
<message><source>Column of longitude or easting</source>
  <translation type="unfinished"></translation></message>
<message><source>Column of latitude or northing</source>
  <translation type="unfinished"></translation></message>
<message><source>Sheet</source>
  <translation type="unfinished"></translation></message>
<message><source>Of a workbook. Without it, the first that has coordinates.</source>
  <translation type="unfinished"></translation></message>
<message><source>Encoding</source>
  <translation type="unfinished"></translation></message>
<message><source>Such as cp1251. Only for text that is neither Unicode nor Western European.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points with the table's own columns.</source>
  <translation type="unfinished"></translation></message>
<message><source>Edges as lines</source>
  <translation type="unfinished"></translation></message>
<message><source>Traces the edges of bodies as lines: the crests of the horizontal gradient, and the zero contours of tilt. Each is cut into nearly straight stretches with a strength (mGal/km), a strike and a low-gravity side. The report has a rose diagram.
Crests lie over steep edges, and down-dip of sloping ones. Zero tilt lies outside a body that is deep for its width, so an edge is best placed where the two agree. Edges may be faults or any other contact.</source>
  <translation type="unfinished"></translation></message>
<message><source>Edges to trace</source>
  <translation type="unfinished"></translation></message>
<message><source>The field kind tells them apart.</source>
  <translation type="unfinished"></translation></message>
<message><source>Both</source>
  <translation type="unfinished"></translation></message>
<message><source>Crests of the horizontal gradient</source>
  <translation type="unfinished"></translation></message>
<message><source>Zero contours of tilt</source>
  <translation type="unfinished"></translation></message>
<message><source>Least strength (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>Of the map's strongest horizontal gradients. Lower it for more and longer lines.</source>
  <translation type="unfinished"></translation></message>
<message><source>Least length (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, five cells or a few more.</source>
  <translation type="unfinished"></translation></message>
<message><source>Edges</source>
  <translation type="unfinished"></translation></message>
<message><source>Lines with strength and strike.</source>
  <translation type="unfinished"></translation></message>
<message><source>Faults along profiles</source>
  <translation type="unfinished"></translation></message>
<message><source>Picks a fault wherever a line crosses a peak of the horizontal gradient (FHD) at which the second vertical derivative (SVD) passes through zero. It is normal if the SVD's maximum is larger than its minimum in size, reverse if it is smaller, and vertical or strike-slip if they are about equal.
The rule assumes that the upthrown side is the denser, and that the fault is one long, plane boundary, well apart from others. If the lighter rock is upthrown, normal and reverse change places and so do the sides. Gravity cannot tell a fault from any other contact, nor see slip along it, and a neighbouring body or too short a cut-off in the residual can tip the ratio.
The FHD peaks down-dip of a sloping fault, so the point is moved to the fault's upper edge. Use picks with confident = 1, and trust those that repeat from line to line.</source>
  <translation type="unfinished"></translation></message>
<message><source>Lines</source>
  <translation type="unfinished"></translation></message>
<message><source>Draw them across the structures, and well past them on both sides.</source>
  <translation type="unfinished"></translation></message>
<message><source>Of the line's strongest FHD peak. Lower it to pick weaker faults.</source>
  <translation type="unfinished"></translation></message>
<message><source>Maximum and minimum are equal within (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>Faults with a ratio this near to 1 are classed as vertical or strike-slip.</source>
  <translation type="unfinished"></translation></message>
<message><source>Faults</source>
  <translation type="unfinished"></translation></message>
<message><source>Points with type, ratio, downthrown side and confidence.</source>
  <translation type="unfinished"></translation></message>
<message><source>Curves</source>
  <translation type="unfinished"></translation></message>
<message><source>A table of distance, gravity, fhd and svd.</source>
  <translation type="unfinished"></translation></message>
<message><source>the line does not cross the raster's data.</source>
  <translation type="unfinished"></translation></message>
<message><source>line {id}</source>
  <translation type="unfinished"></translation></message>
<message><source>Points in any coordinate reference system.</source>
  <translation type="unfinished"></translation></message>
<message><source>Report</source>
  <translation type="unfinished"></translation></message>
<message><source>One HTML file with the warnings, figures and settings.</source>
  <translation type="unfinished"></translation></message>
<message><source>HTML files (*.html)</source>
  <translation type="unfinished"></translation></message>
<message><source>There is no way from {source} to {target}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Anomaly</source>
  <translation type="unfinished"></translation></message>
<message><source>A raster, such as the Bouguer anomaly or the residual.</source>
  <translation type="unfinished"></translation></message>
<message><source>Contours for overlay</source>
  <translation type="unfinished"></translation></message>
<message><source>Draws an anomaly as dark contours, which hide nothing of the geological map beneath them.
Index contours (major = 1) are thicker and labelled. In a residual, those below zero are dashed. Each line's value is in the field level.</source>
  <translation type="unfinished"></translation></message>
<message><source>Interval (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>In the raster's unit. Without it, a round one that keeps the lines apart.</source>
  <translation type="unfinished"></translation></message>
<message><source>Contours</source>
  <translation type="unfinished"></translation></message>
<message><source>Styled and labelled lines.</source>
  <translation type="unfinished"></translation></message>
<message><source>{layer} has no field {name!r}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster covers too much of the Earth for a map at one scale. Clip it first.</source>
  <translation type="unfinished"></translation></message>
<message><source>Over so wide a map, the scale varies by up to {share:.0%}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The layout's contours are a temporary layer. Make it permanent to save it with the project.</source>
  <translation type="unfinished"></translation></message>
<message><source>Geological contact</source>
  <translation type="unfinished"></translation></message>
<message><source>(no name)</source>
  <translation type="unfinished"></translation></message>
<message><source>Legend</source>
  <translation type="unfinished"></translation></message>
<message><source>Scale 1 : {number}</source>
  <translation type="unfinished"></translation></message>
<message><source>N</source>
  <translation type="unfinished"></translation></message>
<message><source>The legend is too large for its place. Use larger paper, or edit the layout.</source>
  <translation type="unfinished"></translation></message>
<message><source>a local conformal projection</source>
  <translation type="unfinished"></translation></message>
<message><source>Projection: {crs}. Graticule: WGS 84. Made with GeoGravity {version}.</source>
  <translation type="unfinished"></translation></message>
<message><source>a layout is saved as .pdf, .png, .jpg or .tif</source>
  <translation type="unfinished"></translation></message>
<message><source>QGIS could not export the layout</source>
  <translation type="unfinished"></translation></message>
<message><source>Layout: {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>Graticule</source>
  <translation type="unfinished"></translation></message>
<message><source>Print layout of an anomaly</source>
  <translation type="unfinished"></translation></message>
<message><source>Makes a map ready to print: the anomaly with its contours, a colour bar, a legend, a scale bar, a north arrow and a graticule, at a round scale. Geological contacts are drawn over the anomaly, and the geological map beside it under the same contours.
The layout is added to the project (Project &gt; Layouts), where every item can be edited. It draws copies of the layers, kept in a group of its own, so yours are not changed.</source>
  <translation type="unfinished"></translation></message>
<message><source>Geological map</source>
  <translation type="unfinished"></translation></message>
<message><source>Polygons. If you have given them colours, those are kept.</source>
  <translation type="unfinished"></translation></message>
<message><source>Field that names the unit</source>
  <translation type="unfinished"></translation></message>
<message><source>For labels, and for colours if the layer has only one.</source>
  <translation type="unfinished"></translation></message>
<message><source>Layers on top</source>
  <translation type="unfinished"></translation></message>
<message><source>Such as stations, faults or the anomaly's shade, the uppermost first.</source>
  <translation type="unfinished"></translation></message>
<message><source>Title</source>
  <translation type="unfinished"></translation></message>
<message><source>Without it, the anomaly layer's name.</source>
  <translation type="unfinished"></translation></message>
<message><source>Notes</source>
  <translation type="unfinished"></translation></message>
<message><source>Sources, density, author: printed at the foot.</source>
  <translation type="unfinished"></translation></message>
<message><source>Paper</source>
  <translation type="unfinished"></translation></message>
<message><source>Turned whichever way suits the map.</source>
  <translation type="unfinished"></translation></message>
<message><source>Draw contours</source>
  <translation type="unfinished"></translation></message>
<message><source>Unless yours are among the layers.</source>
  <translation type="unfinished"></translation></message>
<message><source>Show the geological map beside the anomaly</source>
  <translation type="unfinished"></translation></message>
<message><source>Otherwise there is one map, with the contacts only.</source>
  <translation type="unfinished"></translation></message>
<message><source>The layout as a PDF, or as an image at 300 dots per inch.</source>
  <translation type="unfinished"></translation></message>
<message><source>PDF files (*.pdf);;PNG files (*.png);;JPEG files (*.jpg);;TIFF files (*.tif)</source>
  <translation type="unfinished"></translation></message>
<message><source>Name of the layout</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has no CRS. Assign it one (Layer Properties &gt; Source).</source>
  <translation type="unfinished"></translation></message>
<message><source>the polygon is not valid, and was mended.</source>
  <translation type="unfinished"></translation></message>
<message><source>Hill-shaded anomaly for overlay</source>
  <translation type="unfinished"></translation></message>
<message><source>Makes two rasters to lay over a geological map: the anomaly's colours, and its relief as if the sun shone on it. Both are blended by multiplying, so the map's colours, lines and lettering show through. Show the shade alone to keep the map's own colours.
Shading brings out gradients across the light and hides those along it, so try two azimuths at right angles.</source>
  <translation type="unfinished"></translation></message>
<message><source>Direction of the light (°)</source>
  <translation type="unfinished"></translation></message>
<message><source>Clockwise from north. Light from the south makes highs look like hollows.</source>
  <translation type="unfinished"></translation></message>
<message><source>Relief</source>
  <translation type="unfinished"></translation></message>
<message><source>Above 1 deepens the shadows.</source>
  <translation type="unfinished"></translation></message>
<message><source>Strength of the colours (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>At 100 they match their legend over white; less lets more of the map through.</source>
  <translation type="unfinished"></translation></message>
<message><source>Anomaly colours</source>
  <translation type="unfinished"></translation></message>
<message><source>The anomaly's values.</source>
  <translation type="unfinished"></translation></message>
<message><source>Anomaly shade</source>
  <translation type="unfinished"></translation></message>
<message><source>From 0, in shadow, to 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>The strength of the colours must be from 1 to 100 %.</source>
  <translation type="unfinished"></translation></message>
<message><source>No multiple of {interval:g} lies within the values. Use a smaller interval.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gives the count, mean, standard deviation (sd), minimum, quartiles (q1, median, q3) and maximum of an anomaly within each geological unit, and compares the units in a box plot.
A raster's cell belongs to the unit that holds its centre, and area_km2 is the area of those cells. Polygons of one unit are taken together.</source>
  <translation type="unfinished"></translation></message>
<message><source>A raster, or stations.</source>
  <translation type="unfinished"></translation></message>
<message><source>Field of the stations</source>
  <translation type="unfinished"></translation></message>
<message><source>Not used for a raster.</source>
  <translation type="unfinished"></translation></message>
<message><source>Polygons, in any CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>Without it, each polygon is its own unit and keeps its fields.</source>
  <translation type="unfinished"></translation></message>
<message><source>Units</source>
  <translation type="unfinished"></translation></message>
<message><source>Coloured by their mean.</source>
  <translation type="unfinished"></translation></message>
<message><source>There are no polygons. Check the layer and its selection.</source>
  <translation type="unfinished"></translation></message>
<message><source>Band-pass filter</source>
  <translation type="unfinished"></translation></message>
<message><source>Keeps the waves between two wavelengths with Butterworth filters, which removes the regional field and the noise in one step. The amplitude is halved at each of the two; the spectrum's breaks are good values for them.
Leave one out for a low-pass or a high-pass filter.</source>
  <translation type="unfinished"></translation></message>
<message><source>Shortest wavelength to keep (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, all short waves are kept.</source>
  <translation type="unfinished"></translation></message>
<message><source>Longest wavelength to keep (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, all long waves are kept, and the map's level too.</source>
  <translation type="unfinished"></translation></message>
<message><source>Filtered anomaly</source>
  <translation type="unfinished"></translation></message>
<message><source>In mGal, on the same cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>Derivative</source>
  <translation type="unfinished"></translation></message>
<message><source>Sharpens an anomaly to show the edges of its sources. First derivatives are in mGal/km, second ones in mGal/km², and tilt in degrees. Vertical derivatives and tilt are positive over a dense body.
The horizontal gradient (FHD) peaks over an edge; the second vertical derivative (SVD) and tilt pass through zero near it. Elkins, Rosenbach and Henderson-Zietz are 5 by 5 operators for the SVD, of which Elkins smooths most.
Derivatives magnify noise. If the map is speckled, continue upward by a cell or two.</source>
  <translation type="unfinished"></translation></message>
<message><source>East and north are those of the raster's CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>East</source>
  <translation type="unfinished"></translation></message>
<message><source>North</source>
  <translation type="unfinished"></translation></message>
<message><source>Vertical</source>
  <translation type="unfinished"></translation></message>
<message><source>Horizontal gradient (FHD)</source>
  <translation type="unfinished"></translation></message>
<message><source>Second vertical (SVD) by FFT</source>
  <translation type="unfinished"></translation></message>
<message><source>Second vertical, Elkins</source>
  <translation type="unfinished"></translation></message>
<message><source>Second vertical, Rosenbach</source>
  <translation type="unfinished"></translation></message>
<message><source>Second vertical, Henderson-Zietz</source>
  <translation type="unfinished"></translation></message>
<message><source>Tilt</source>
  <translation type="unfinished"></translation></message>
<message><source>Analytic signal</source>
  <translation type="unfinished"></translation></message>
<message><source>Continue upward first by (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Calms noise, and broadens and weakens the anomalies too.</source>
  <translation type="unfinished"></translation></message>
<message><source>On the same cells, with the same gaps.</source>
  <translation type="unfinished"></translation></message>
<message><source>Euler deconvolution</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimates the position and depth of sources from the anomaly and its gradients, in a window that moves one cell at a time. Trust tight clusters and lines of solutions, not single points.
Depths are metres below the surface on which gravity was measured. depth_sd shows only how well the window fits: a wrong structural index moves the depth much more. With index 0, base_level holds the equation's offset.
A residual made with a short cut-off gives depths that are too shallow; prefer the Bouguer anomaly.
Ask for the clusters to get one point for each source. If the index is estimated, read it from them: it is much steadier there than in single solutions.</source>
  <translation type="unfinished"></translation></message>
<message><source>Elevation of the survey (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>A point's Z is this elevation minus its depth.</source>
  <translation type="unfinished"></translation></message>
<message><source>Euler clusters</source>
  <translation type="unfinished"></translation></message>
<message><source>One 3D point for each source, with its depth, index and spread in metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>Solve only at peaks</source>
  <translation type="unfinished"></translation></message>
<message><source>Centres the windows on the peaks and crests of the analytic signal: far less spray.</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimate the structural index</source>
  <translation type="unfinished"></translation></message>
<message><source>Solves for the index along with each source, in place of the one given.</source>
  <translation type="unfinished"></translation></message>
<message><source>Tensor Euler</source>
  <translation type="unfinished"></translation></message>
<message><source>Uses the east, north and vertical components of gravity with all their gradients. Those not supplied below are computed from the anomaly.</source>
  <translation type="unfinished"></translation></message>
<message><source>Calms noise; depths are still below the survey. If not set, it is chosen from the noise for peaks and an estimated index, and is otherwise 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>Clustering distance (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Nearer solutions are one source. If not set, the window's width, or twice at peaks.</source>
  <translation type="unfinished"></translation></message>
<message><source>Measured g{component} ({unit})</source>
  <translation type="unfinished"></translation></message>
<message><source>For tensor Euler, on the anomaly's cells, with x east, y north and z down.</source>
  <translation type="unfinished"></translation></message>
<message><source>Grid stations</source>
  <translation type="unfinished"></translation></message>
<message><source>Makes a raster from a field of the stations by minimum curvature with tension. Stations that share a cell are averaged, and cells far from every station are left empty.
Over strong relief choose equivalent sources and the height field. They fit the stations at their own heights and give gravity on a level surface, which is what derivatives and depth estimates assume.
Stations in degrees, or in a projection that distorts lengths, are gridded in UTM or in a local projection. The log gives the cell size and how well the grid predicts stations that were left out.</source>
  <translation type="unfinished"></translation></message>
<message><source>Field to grid</source>
  <translation type="unfinished"></translation></message>
<message><source>Usually an anomaly in mGal.</source>
  <translation type="unfinished"></translation></message>
<message><source>Equivalent sources: height field (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, the stations are taken to be level.</source>
  <translation type="unfinished"></translation></message>
<message><source>Equivalent sources: height of the grid (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>On the datum of the height field. If not set, that of the highest station.</source>
  <translation type="unfinished"></translation></message>
<message><source>Equivalent sources: depth below the stations (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Deeper sources give a smoother grid. If not set, by cross-validation.</source>
  <translation type="unfinished"></translation></message>
<message><source>Equivalent sources: damping</source>
  <translation type="unfinished"></translation></message>
<message><source>More of it fits the stations less closely. If not set, by cross-validation.</source>
  <translation type="unfinished"></translation></message>
<message><source>The field's values, in the field's units.</source>
  <translation type="unfinished"></translation></message>
<message><source>Isostatic residual</source>
  <translation type="unfinished"></translation></message>
<message><source>Takes from a Bouguer anomaly the attraction of the crustal roots that hold up the topography in Airy's model, which leaves the anomalies of the upper crust. A raster gives rasters; stations get the fields iso_corr and iso, in mGal.
Roots count out to 166.7 km, so the DEM should reach that far beyond the survey and, near a coast, include the sea floor. It may be coarse: 2 km cells are enough. Published anomalies often add the rest of the Earth, and so differ by a smooth field of several mGal.</source>
  <translation type="unfinished"></translation></message>
<message><source>Bouguer anomaly: raster or stations</source>
  <translation type="unfinished"></translation></message>
<message><source>In mGal.</source>
  <translation type="unfinished"></translation></message>
<message><source>DEM</source>
  <translation type="unfinished"></translation></message>
<message><source>Metres above sea level, in any CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>Thickness of the crust at sea level (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>The depth of the Moho where the ground is at sea level.</source>
  <translation type="unfinished"></translation></message>
<message><source>Density contrast at the Moho (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>The mantle's density minus the lower crust's.</source>
  <translation type="unfinished"></translation></message>
<message><source>Density of the topography (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>The one that was used for the Bouguer anomaly.</source>
  <translation type="unfinished"></translation></message>
<message><source>Stations: anomaly field</source>
  <translation type="unfinished"></translation></message>
<message><source>The Bouguer anomaly, in mGal.</source>
  <translation type="unfinished"></translation></message>
<message><source>Stations: height field</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, the DEM's height.</source>
  <translation type="unfinished"></translation></message>
<message><source>Heights below zero are sea floor</source>
  <translation type="unfinished"></translation></message>
<message><source>Untick it for dry land below sea level.</source>
  <translation type="unfinished"></translation></message>
<message><source>Made from a raster.</source>
  <translation type="unfinished"></translation></message>
<message><source>Stations with isostatic residual</source>
  <translation type="unfinished"></translation></message>
<message><source>Made from stations.</source>
  <translation type="unfinished"></translation></message>
<message><source>Attraction of the roots</source>
  <translation type="unfinished"></translation></message>
<message><source>A raster gives the raster outputs, and stations give stations. Ask for one.</source>
  <translation type="unfinished"></translation></message>
<message><source>no anomaly, so they get no residual.</source>
  <translation type="unfinished"></translation></message>
<message><source>A gravity raster in any CRS. It may have gaps.</source>
  <translation type="unfinished"></translation></message>
<message><source>Calms noise and leaves the larger structures. If not set, it is chosen from the noise.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cell size (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Always metres, whatever the CRS. If not set, about half the station spacing.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gridding method</source>
  <translation type="unfinished"></translation></message>
<message><source>Minimum curvature gives the smoothest surface through the stations. Equivalent sources allow for their heights, and suit gravity only.</source>
  <translation type="unfinished"></translation></message>
<message><source>Minimum curvature</source>
  <translation type="unfinished"></translation></message>
<message><source>Equivalent sources</source>
  <translation type="unfinished"></translation></message>
<message><source>Gridding tension</source>
  <translation type="unfinished"></translation></message>
<message><source>From 0 to 0.99. More tension gives less overshoot between stations, but sharper peaks.</source>
  <translation type="unfinished"></translation></message>
<message><source>Blanking distance (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Cells farther than this from every station are empty. If not set, from the spacing.</source>
  <translation type="unfinished"></translation></message>
<message><source>Measure the gridding error by cross-validation</source>
  <translation type="unfinished"></translation></message>
<message><source>Grids again with stations left out, and logs how well it predicts them.</source>
  <translation type="unfinished"></translation></message>
<message><source>Separation method</source>
  <translation type="unfinished"></translation></message>
<message><source>How the regional field is made. The residual is what remains.</source>
  <translation type="unfinished"></translation></message>
<message><source>Butterworth</source>
  <translation type="unfinished"></translation></message>
<message><source>Moving average</source>
  <translation type="unfinished"></translation></message>
<message><source>Upward continuation</source>
  <translation type="unfinished"></translation></message>
<message><source>Polynomial</source>
  <translation type="unfinished"></translation></message>
<message><source>Cut-off wavelength (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Longer waves are regional; it is also the width of the moving average. If not set, it comes from the spectrum. The polynomial does not use it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Height of upward continuation (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, the height that halves the amplitude at the cut-off wavelength.</source>
  <translation type="unfinished"></translation></message>
<message><source>Polynomial degree</source>
  <translation type="unfinished"></translation></message>
<message><source>From 0 to 10; 1 is a plane.</source>
  <translation type="unfinished"></translation></message>
<message><source>Butterworth order</source>
  <translation type="unfinished"></translation></message>
<message><source>A higher order cuts more sharply, but rings around strong anomalies.</source>
  <translation type="unfinished"></translation></message>
<message><source>Regional</source>
  <translation type="unfinished"></translation></message>
<message><source>The long wavelengths, in mGal.</source>
  <translation type="unfinished"></translation></message>
<message><source>The anomaly minus the regional.</source>
  <translation type="unfinished"></translation></message>
<message><source>Structural index</source>
  <translation type="unfinished"></translation></message>
<message><source>For gravity: 2 for a sphere, 1 for a cylinder, 0 for the edge of a thin sheet. That is one less than in the magnetic table. Too high an index gives too great a depth.</source>
  <translation type="unfinished"></translation></message>
<message><source>Euler window (cells)</source>
  <translation type="unfinished"></translation></message>
<message><source>The window's width. It should be at least the depth of the sources sought.</source>
  <translation type="unfinished"></translation></message>
<message><source>Allow for a regional slope in each Euler window</source>
  <translation type="unfinished"></translation></message>
<message><source>Without it a regional gradient makes depths too great. It needs a wider window.</source>
  <translation type="unfinished"></translation></message>
<message><source>Euler depth tolerance (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>Rejects solutions whose standard error is a larger share of their depth.</source>
  <translation type="unfinished"></translation></message>
<message><source>Greatest distance from the Euler window (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Rejects solutions farther from their window's centre. If not set, the window's width.</source>
  <translation type="unfinished"></translation></message>
<message><source>Greatest share of gaps in an Euler window (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>Rejects windows with more empty cells than this.</source>
  <translation type="unfinished"></translation></message>
<message><source>Greatest share of Euler windows to keep (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>If more pass than this (and than 1,000), those over the strongest anomalies are kept.</source>
  <translation type="unfinished"></translation></message>
<message><source>3D points with depth and depth_sd in metres, base_level in mGal, and the index si.</source>
  <translation type="unfinished"></translation></message>
<message><source>Separate regional and residual</source>
  <translation type="unfinished"></translation></message>
<message><source>Splits an anomaly raster into a smooth regional field and the residual, which add up to the input on the same cells.
Gaps are filled and the edges are extended for the filter, so no border is lost; values within half a cut-off wavelength of an edge are the least certain.</source>
  <translation type="unfinished"></translation></message>
<message><source>Takes the raster's spectrum in rings, or along each of the given lines, and fits three lines to ln amplitude against wavenumber: regional sources, residual sources and noise. The slope of a line is minus the depth of its sources.
The cut-off wavelength is where the regional and residual lines cross, and the window is that wavelength in cells, made odd. The depths suit compact sources; for broad bodies they are upper limits. Always look at the plot in the report.
To drag the breaks and see the result at once, use Plugins &gt; GeoGravity &gt; Spectrum window.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gives a spectrum along each line, and their mean, in place of the whole map's.</source>
  <translation type="unfinished"></translation></message>
<message><source>Break between regional and residual (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>A wavelength, 2π/k; it becomes the cut-off. If not set, it is fitted.</source>
  <translation type="unfinished"></translation></message>
<message><source>Break between residual and noise (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>A wavelength, 2π/k. If not set, it is fitted.</source>
  <translation type="unfinished"></translation></message>
<message><source>Shortest wavelength to fit (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Give twice the station spacing: shorter waves come from the gridding and not from the ground. If not set, two cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>A table of wavenumber (rad/m), wavelength (m), ln_amp and segment.</source>
  <translation type="unfinished"></translation></message>
<message><source>Depths and cut-off</source>
  <translation type="unfinished"></translation></message>
<message><source>A table with a row for each line and one for their mean, or one for the map.</source>
  <translation type="unfinished"></translation></message>
<message><source>Depth of regional sources (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Depth of residual sources (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Moving-average window (cells)</source>
  <translation type="unfinished"></translation></message>
<message><source>{name!r} is not a CRS. Give a code such as EPSG:4326.</source>
  <translation type="unfinished"></translation></message>
<message><source>that is not a vector format; use .gpkg</source>
  <translation type="unfinished"></translation></message>
<message><source>Fit bodies to a profile</source>
  <translation type="unfinished"></translation></message>
<message><source>Adjusts densities, vertices and a regional to fit a gravity profile, by bounded Marquardt steps. Shared vertices move together, and polygons stay valid and below the ground.
Optional fields of the bodies restrain it: fit_dens (0 holds the density), dens_min and dens_max, and locked ('all', or vertex numbers such as 1, 4-6).
Density and shape trade off against each other, so hold what you know. A standard error of NULL means that the data do not resolve the number.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fit densities</source>
  <translation type="unfinished"></translation></message>
<message><source>Except where fit_dens is 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>Move vertices</source>
  <translation type="unfinished"></translation></message>
<message><source>Except the locked ones.</source>
  <translation type="unfinished"></translation></message>
<message><source>No</source>
  <translation type="unfinished"></translation></message>
<message><source>Up and down</source>
  <translation type="unfinished"></translation></message>
<message><source>In any direction</source>
  <translation type="unfinished"></translation></message>
<message><source>Greatest move of a vertex (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, any.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitted bodies</source>
  <translation type="unfinished"></translation></message>
<message><source>With density and its standard error density_sd.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitted vertices</source>
  <translation type="unfinished"></translation></message>
<message><source>With their standard errors x_sd and z_sd.</source>
  <translation type="unfinished"></translation></message>
<message><source>RMS misfit (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>Fit a sheet to a profile</source>
  <translation type="unfinished"></translation></message>
<message><source>Finds the density contrast, depth and fault position of a thin horizontal sheet, with standard errors, from an automatic start. The side to which a semi-infinite sheet extends is found too.
Gravity resolves only density times thickness. The thickness is held; hold the density instead, and the thickness is fitted.
Depths are of the mid-plane, below the profile's mean elevation. A faulted sheet is at DEPTH towards the end of the profile and at SECOND_DEPTH towards its start.</source>
  <translation type="unfinished"></translation></message>
<message><source>The value to start from or to hold.</source>
  <translation type="unfinished"></translation></message>
<message><source>{label}: hold</source>
  <translation type="unfinished"></translation></message>
<message><source>Keeps it at that value.</source>
  <translation type="unfinished"></translation></message>
<message><source>{label}: least</source>
  <translation type="unfinished"></translation></message>
<message><source>A lower bound.</source>
  <translation type="unfinished"></translation></message>
<message><source>{label}: greatest</source>
  <translation type="unfinished"></translation></message>
<message><source>An upper bound.</source>
  <translation type="unfinished"></translation></message>
<message><source>Thickness (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>{label}: standard error</source>
  <translation type="unfinished"></translation></message>
<message><source>Direction: 1 towards the end, -1 towards the start</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} holds several profiles. Select or filter the points of one line.</source>
  <translation type="unfinished"></translation></message>
<message><source>The profile has no elevations, so it is level, at 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has no point with a distance.</source>
  <translation type="unfinished"></translation></message>
<message><source>no distance or elevation, so they get no result.</source>
  <translation type="unfinished"></translation></message>
<message><source>Body {number}</source>
  <translation type="unfinished"></translation></message>
<message><source>The strike length</source>
  <translation type="unfinished"></translation></message>
<message><source>In {name}, dens_min is above dens_max.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} stands above the ground or far from the profile. Bodies have x in metres along the line and y as elevation, not depth.</source>
  <translation type="unfinished"></translation></message>
<message><source>Profile</source>
  <translation type="unfinished"></translation></message>
<message><source>With distance and elevation in metres, and gravity in mGal.</source>
  <translation type="unfinished"></translation></message>
<message><source>Calculated profile</source>
  <translation type="unfinished"></translation></message>
<message><source>Every input row, with g_calc and misfit.</source>
  <translation type="unfinished"></translation></message>
<message><source>Bodies</source>
  <translation type="unfinished"></translation></message>
<message><source>Polygons with x along the line and y as elevation, and density: a contrast in g/cm³.</source>
  <translation type="unfinished"></translation></message>
<message><source>Strike length (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Across the section, for bodies with no strike of their own. If not set, infinite.</source>
  <translation type="unfinished"></translation></message>
<message><source>Extend bodies at the ends to infinity</source>
  <translation type="unfinished"></translation></message>
<message><source>Carries on a body whose side is at or past an end of the profile.</source>
  <translation type="unfinished"></translation></message>
<message><source>Line on the map</source>
  <translation type="unfinished"></translation></message>
<message><source>Needed only for the 3D bodies.</source>
  <translation type="unfinished"></translation></message>
<message><source>Bodies on the map</source>
  <translation type="unfinished"></translation></message>
<message><source>In 3D. Needs the line.</source>
  <translation type="unfinished"></translation></message>
<message><source>There are no bodies.</source>
  <translation type="unfinished"></translation></message>
<message><source>None</source>
  <translation type="unfinished"></translation></message>
<message><source>Constant</source>
  <translation type="unfinished"></translation></message>
<message><source>Linear</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitted too, and included in g_calc.</source>
  <translation type="unfinished"></translation></message>
<message><source>Kind of sheet</source>
  <translation type="unfinished"></translation></message>
<message><source>It ends at the fault, or carries on at another depth.</source>
  <translation type="unfinished"></translation></message>
<message><source>Semi-infinite</source>
  <translation type="unfinished"></translation></message>
<message><source>Faulted</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity shows only density times thickness.</source>
  <translation type="unfinished"></translation></message>
<message><source>Position of the fault (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Second depth (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Sample gravity profile</source>
  <translation type="unfinished"></translation></message>
<message><source>Takes gravity along each line, straight or bent, from a raster or from the stations near it.
The points lie on the line, with distance (horizontal metres from its start), elevation, gravity, and line (the feature's id). Stations also get offset: how far to the left of the line they are.</source>
  <translation type="unfinished"></translation></message>
<message><source>Anomaly raster or stations</source>
  <translation type="unfinished"></translation></message>
<message><source>In mGal, in any CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>One profile is made along each.</source>
  <translation type="unfinished"></translation></message>
<message><source>For the elevations. Without heights they are 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>Spacing on a raster (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, about a cell.</source>
  <translation type="unfinished"></translation></message>
<message><source>Stations: gravity field</source>
  <translation type="unfinished"></translation></message>
<message><source>The anomaly, in mGal.</source>
  <translation type="unfinished"></translation></message>
<message><source>Used in place of the DEM.</source>
  <translation type="unfinished"></translation></message>
<message><source>Stations: greatest distance from the line (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, a twentieth of the line's length.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points with distance, elevation and gravity.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity of a sheet</source>
  <translation type="unfinished"></translation></message>
<message><source>Calculates the anomaly g_calc (mGal) and its horizontal gradient (mGal/km) over a thin horizontal sheet that ends at a fault or is offset by one, on level ground.
Depths are of the sheet's mid-plane. A faulted sheet is at the depth towards larger distances, and at the second depth towards smaller ones.</source>
  <translation type="unfinished"></translation></message>
<message><source>Of the sheet against its surroundings.</source>
  <translation type="unfinished"></translation></message>
<message><source>Along the profile.</source>
  <translation type="unfinished"></translation></message>
<message><source>Of the mid-plane.</source>
  <translation type="unfinished"></translation></message>
<message><source>For a faulted sheet only.</source>
  <translation type="unfinished"></translation></message>
<message><source>The sheet extends towards</source>
  <translation type="unfinished"></translation></message>
<message><source>For a semi-infinite sheet only.</source>
  <translation type="unfinished"></translation></message>
<message><source>Larger distances</source>
  <translation type="unfinished"></translation></message>
<message><source>Smaller distances</source>
  <translation type="unfinished"></translation></message>
<message><source>First distance (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Where the curve starts.</source>
  <translation type="unfinished"></translation></message>
<message><source>Last distance (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Where the curve ends.</source>
  <translation type="unfinished"></translation></message>
<message><source>Step (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Between the curve's points.</source>
  <translation type="unfinished"></translation></message>
<message><source>Sheet profile (synthetic)</source>
  <translation type="unfinished"></translation></message>
<message><source>A profile with g_calc and gradient. Its gravity is g_calc too, to try a fit on.</source>
  <translation type="unfinished"></translation></message>
<message><source>The step must lead from the first distance to the last, in under a million.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity of bodies (Talwani)</source>
  <translation type="unfinished"></translation></message>
<message><source>Calculates the attraction of polygons along a profile. They may have holes and several parts, and stations may be above, on or inside them. Where bodies overlap, their contrasts add.
A body is infinitely long across the section unless it has a strike length, from its field strike or from the form.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is not a raster file of values. Export it as a GeoTIFF.</source>
  <translation type="unfinished"></translation></message>
<message><source>that format cannot hold a grid of decimal numbers; use .tif</source>
  <translation type="unfinished"></translation></message>
<message><source>Reduces observed gravity to the free-air (faa), simple Bouguer (sba) and complete Bouguer (cba) anomalies, with every term in its own field, in mGal:
faa = gravity − g_normal + atm_corr + fa_corr
sba = faa − boug_corr
cba = sba − curv_corr + terrain correction
The defaults follow Hinze et al. (2005). For the textbook form choose 0.3086 and switch off curvature and atmosphere.
It can also start from a free-air anomaly, such as a satellite model's. At sea the slab then replaces the water with rock.</source>
  <translation type="unfinished"></translation></message>
<message><source>DEM, for the heights of a free-air anomaly</source>
  <translation type="unfinished"></translation></message>
<message><source>Used only if there is no height field. It makes no terrain correction.</source>
  <translation type="unfinished"></translation></message>
<message><source>Stations with anomalies</source>
  <translation type="unfinished"></translation></message>
<message><source>Every input row, with the terms and anomalies.</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimate the reduction density</source>
  <translation type="unfinished"></translation></message>
<message><source>Finds the density of the topography from the survey itself. Nettleton's is the density at which the Bouguer anomaly is uncorrelated with height; Parasnis's is the slope of the free-air anomaly against the attraction of the topography.
Both assume one density throughout, and no buried body that follows the relief. A line across a hill or valley of one rock type suits them best.
A terrain correction from a field of your own must be for 2.67 g/cm³.
In the modeller, either number can feed the density of the Bouguer anomaly.</source>
  <translation type="unfinished"></translation></message>
<message><source>Regional trend to remove</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitted together with the density, which a trend along the relief would bias.</source>
  <translation type="unfinished"></translation></message>
<message><source>Quadratic</source>
  <translation type="unfinished"></translation></message>
<message><source>Cubic</source>
  <translation type="unfinished"></translation></message>
<message><source>Use only the stations along it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Greatest distance from the line (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Fields rock, dry, saturated and submerged, to be summarised in the report.</source>
  <translation type="unfinished"></translation></message>
<message><source>Nettleton's density (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Parasnis's density (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Standard error of Parasnis's density (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Terrain correction by Hammer chart</source>
  <translation type="unfinished"></translation></message>
<message><source>Computes the terrain correction from compartment heights estimated in the field, from a DEM, or from both. Estimates are metres above or below the station, in fields named B1 to B4, C1 to C6 and so on.
Where a station has estimates for a zone they are used, and the DEM gives all other ground, so none is counted twice. Adds terr_corr and its estimated part tc_field, and tc_b to tc_m for the zones computed by the chart, in mGal.
Each zone's outer radius and number of compartments: {zones}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Table of field estimates</source>
  <translation type="unfinished"></translation></message>
<message><source>Joined by the field named station. If not set, the stations' own fields are used.</source>
  <translation type="unfinished"></translation></message>
<message><source>Read the DEM</source>
  <translation type="unfinished"></translation></message>
<message><source>Cell by cell is the more accurate; compartments match older work.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cell by cell, to the terrain radius</source>
  <translation type="unfinished"></translation></message>
<message><source>By compartments, to the last zone</source>
  <translation type="unfinished"></translation></message>
<message><source>Last zone</source>
  <translation type="unfinished"></translation></message>
<message><source>How far compartments are read from the DEM.</source>
  <translation type="unfinished"></translation></message>
<message><source>Stations with terrain correction</source>
  <translation type="unfinished"></translation></message>
<message><source>Every input row, with terr_corr.</source>
  <translation type="unfinished"></translation></message>
<message><source>Compartments know no sea. Read the DEM cell by cell.</source>
  <translation type="unfinished"></translation></message>
<message><source>Observed gravity (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>Absolute (about 980,000) or relative to a base, with tide and drift removed.</source>
  <translation type="unfinished"></translation></message>
<message><source>That field holds</source>
  <translation type="unfinished"></translation></message>
<message><source>A free-air anomaly, as from TOPEX or GGMplus, needs only the Bouguer and terrain corrections. It may take its heights from the DEM.</source>
  <translation type="unfinished"></translation></message>
<message><source>Observed gravity</source>
  <translation type="unfinished"></translation></message>
<message><source>A free-air anomaly</source>
  <translation type="unfinished"></translation></message>
<message><source>Choose the height field. Only a free-air anomaly can take its heights from a DEM.</source>
  <translation type="unfinished"></translation></message>
<message><source>The heights were taken from the DEM.</source>
  <translation type="unfinished"></translation></message>
<message><source>Stations with a height below zero are on the sea surface</source>
  <translation type="unfinished"></translation></message>
<message><source>For satellite and ship data, where that height is the sea floor's. So are the DEM's.</source>
  <translation type="unfinished"></translation></message>
<message><source>Height (m above sea level)</source>
  <translation type="unfinished"></translation></message>
<message><source>For heights above the ellipsoid (GNSS), give the geoid under the advanced parameters.</source>
  <translation type="unfinished"></translation></message>
<message><source>Geoid raster, for ellipsoidal heights</source>
  <translation type="unfinished"></translation></message>
<message><source>Its height above the ellipsoid in metres, such as EGM2008 or INAGEOID, is subtracted.</source>
  <translation type="unfinished"></translation></message>
<message><source>Constant geoid height (m), for ellipsoidal heights</source>
  <translation type="unfinished"></translation></message>
<message><source>In place of a raster, for a small survey. It is subtracted.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give the geoid as a raster or as a constant, not both.</source>
  <translation type="unfinished"></translation></message>
<message><source>Terrain correction (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>terr_corr is rescaled if need be. Any other field must be for the same density.</source>
  <translation type="unfinished"></translation></message>
<message><source>Of the rock above sea level. Use the same value in every step.</source>
  <translation type="unfinished"></translation></message>
<message><source>Ground heights in metres for the terrain correction, in any CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>Outer DEM</source>
  <translation type="unfinished"></translation></message>
<message><source>A wider, coarser DEM, used wherever the first has no data.</source>
  <translation type="unfinished"></translation></message>
<message><source>Terrain radius (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Up to 166,735 m, the same for every station. If not set, as far as the DEMs reach.</source>
  <translation type="unfinished"></translation></message>
<message><source>DEM heights below zero are sea floor</source>
  <translation type="unfinished"></translation></message>
<message><source>Fills them with water up to sea level. Otherwise they are dry land.</source>
  <translation type="unfinished"></translation></message>
<message><source>Density of sea water (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Used only where heights below zero are sea floor.</source>
  <translation type="unfinished"></translation></message>
<message><source>GRS80 is the standard. Choose 1967 or 1930 only to match older maps.</source>
  <translation type="unfinished"></translation></message>
<message><source>Free-air correction</source>
  <translation type="unfinished"></translation></message>
<message><source>The second-order formula depends on latitude; 0.3086 mGal/m is the textbook's.</source>
  <translation type="unfinished"></translation></message>
<message><source>Second order</source>
  <translation type="unfinished"></translation></message>
<message><source>Correct for Earth curvature</source>
  <translation type="unfinished"></translation></message>
<message><source>Replaces the infinite slab with a spherical cap to 166.7 km, in cba.</source>
  <translation type="unfinished"></translation></message>
<message><source>Correct for the atmosphere</source>
  <translation type="unfinished"></translation></message>
<message><source>Adds 0.87 mGal at sea level and less above it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Relative survey: gravity is counted from a base</source>
  <translation type="unfinished"></translation></message>
<message><source>Unless the base's gravity is given, the anomalies have an arbitrary level.</source>
  <translation type="unfinished"></translation></message>
<message><source>Absolute gravity at the base (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>Added to relative values to make them absolute.</source>
  <translation type="unfinished"></translation></message>
<message><source>Latitude of the base (degrees)</source>
  <translation type="unfinished"></translation></message>
<message><source>Normal gravity is counted from here. If not set, from the survey's mean latitude.</source>
  <translation type="unfinished"></translation></message>
<message><source>Height of the base (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>The height corrections are counted from here. If not set, from sea level.</source>
  <translation type="unfinished"></translation></message>
<message><source>Density of rock samples</source>
  <translation type="unfinished"></translation></message>
<message><source>Computes each sample's dry (rho_dry), saturated (rho_sat) and grain (rho_grn) density in g/cm³ and its porosity in per cent, and their mean and standard deviation by rock type.
The volume is the saturated weight less the submerged weight, in water of 1 g/cm³. Below the water table, the saturated density is the one for the Bouguer reduction.</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each, with weights in any one unit.</source>
  <translation type="unfinished"></translation></message>
<message><source>Rock type</source>
  <translation type="unfinished"></translation></message>
<message><source>Dry weight</source>
  <translation type="unfinished"></translation></message>
<message><source>Saturated weight</source>
  <translation type="unfinished"></translation></message>
<message><source>Submerged weight</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, the field named {name} or the like.</source>
  <translation type="unfinished"></translation></message>
<message><source>Samples with densities</source>
  <translation type="unfinished"></translation></message>
<message><source>Every input row, with its densities.</source>
  <translation type="unfinished"></translation></message>
<message><source>Density by rock type</source>
  <translation type="unfinished"></translation></message>
<message><source>A row for each rock type.</source>
  <translation type="unfinished"></translation></message>
<message><source>Terrain correction</source>
  <translation type="unfinished"></translation></message>
<message><source>Computes the attraction of the hills above each station and of the valleys below it, on a curved Earth, from the DEM's own cells.
Adds terr_corr (mGal, to be added to the Bouguer anomaly), dem_diff (the station's height minus the DEM's, m) and dem_cover (the share of the ground within the radius that the DEMs have, 0 to 1).
A station's misfit to the DEM is faded out over three cells. Ground that no DEM has counts as level with the station. Stations off the DEMs keep their row, with NULL results.</source>
  <translation type="unfinished"></translation></message>
<message><source>Every input row, with terr_corr, dem_diff, dem_cover and the density terr_dens.</source>
  <translation type="unfinished"></translation></message>
<message><source>it cannot be loaded ({error})</source>
  <translation type="unfinished"></translation></message>
<message><source>this QGIS has {version}</source>
  <translation type="unfinished"></translation></message>
<message><source>GeoGravity needs the Python package {package} {oldest} or later, but {found}. On Windows run 'python -m pip install --upgrade {package}' in the OSGeo4W Shell; on Debian or Ubuntu run 'sudo apt install python3-{package}'; elsewhere, or if that is still too old, install a current QGIS. Then restart QGIS.</source>
  <translation type="unfinished"></translation></message>
<message><source>Design a resistivity survey</source>
  <translation type="unfinished"></translation></message>
<message><source>Lays out electrodes along a line and lists every reading of an array, with its geometric factor and its median depth of investigation (depth): half of a uniform ground's signal comes from above it.
Run the forward model on the readings to see whether the survey would find a target.</source>
  <translation type="unfinished"></translation></message>
<message><source>Array</source>
  <translation type="unfinished"></translation></message>
<message><source>Wenner-Schlumberger suits most work; dipole-dipole resolves steep bodies best.</source>
  <translation type="unfinished"></translation></message>
<message><source>Wenner</source>
  <translation type="unfinished"></translation></message>
<message><source>Wenner-Schlumberger</source>
  <translation type="unfinished"></translation></message>
<message><source>Dipole-dipole</source>
  <translation type="unfinished"></translation></message>
<message><source>Pole-dipole</source>
  <translation type="unfinished"></translation></message>
<message><source>Pole-pole</source>
  <translation type="unfinished"></translation></message>
<message><source>Electrode spacing (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Along the ground.</source>
  <translation type="unfinished"></translation></message>
<message><source>Number of electrodes</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, as many as fit on the line.</source>
  <translation type="unfinished"></translation></message>
<message><source>Number of levels</source>
  <translation type="unfinished"></translation></message>
<message><source>The greatest n, or multiple of the spacing. If not set, 8 for the dipole arrays and all that fit for the others.</source>
  <translation type="unfinished"></translation></message>
<message><source>Longest dipole (spacings)</source>
  <translation type="unfinished"></translation></message>
<message><source>Repeats the levels with longer dipoles, for depth. Not for Wenner or pole-pole.</source>
  <translation type="unfinished"></translation></message>
<message><source>Greatest median depth (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Give a line, or the number of electrodes.</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} electrodes, {readings:,} readings, median depths to {depth:.3g} m.</source>
  <translation type="unfinished"></translation></message>
<message><source>Export resistivity readings</source>
  <translation type="unfinished"></translation></message>
<message><source>Writes readings, with their topography, errors and IP values, as a RES2DINV general array or in the unified format of pyGIMLi and BERT.
RES2DINV cannot mark a reading as unused, so those are left out. The unified format keeps them, with valid = 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>Format</source>
  <translation type="unfinished"></translation></message>
<message><source>Both read back as they were written.</source>
  <translation type="unfinished"></translation></message>
<message><source>Unified (pyGIMLi, BERT)</source>
  <translation type="unfinished"></translation></message>
<message><source>File</source>
  <translation type="unfinished"></translation></message>
<message><source>A text file.</source>
  <translation type="unfinished"></translation></message>
<message><source>Data files (*.dat *.ohm)</source>
  <translation type="unfinished"></translation></message>
<message><source>Resistivity forward model</source>
  <translation type="unfinished"></translation></message>
<message><source>Calculates what the readings would measure over bodies in a uniform background, by 2.5D finite elements with the electrodes' topography. The result, rhoa_calc, is k times the calculated V/I, so it shows the effect of topography as field readings do.
Bodies are polygons with x in metres along the line and y as elevation, and a field named resistivity. Later ones lie over earlier ones. Draw a layer far past the ends of the line.</source>
  <translation type="unfinished"></translation></message>
<message><source>Polygons in section coordinates, with resistivity in Ω·m.</source>
  <translation type="unfinished"></translation></message>
<message><source>Background resistivity (Ω·m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Of all the ground outside the bodies.</source>
  <translation type="unfinished"></translation></message>
<message><source>Noise (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>The standard deviation of Gaussian noise added to each reading.</source>
  <translation type="unfinished"></translation></message>
<message><source>Seed of the noise</source>
  <translation type="unfinished"></translation></message>
<message><source>The same seed gives the same noise.</source>
  <translation type="unfinished"></translation></message>
<message><source>Calculated readings (synthetic)</source>
  <translation type="unfinished"></translation></message>
<message><source>Every input row, with rhoa_calc.</source>
  <translation type="unfinished"></translation></message>
<message><source>Import resistivity readings</source>
  <translation type="unfinished"></translation></message>
<message><source>Reads a RES2DINV, unified (pyGIMLi, BERT), Syscal, SuperSting or ABEM file, or a table of A, B, M and N, and recognises which from the content.
Each reading gets its electrodes (ax, az … nx, nz: horizontal metres and elevation, NULL if remote), the geometric factor k, the apparent resistivity rhoa, and its error err in per cent, from reciprocals where there are any. A reading that cannot be used stays, with used = 0 and the reason.</source>
  <translation type="unfinished"></translation></message>
<message><source>Field file</source>
  <translation type="unfinished"></translation></message>
<message><source>A text file in any of the formats, whatever its extension.</source>
  <translation type="unfinished"></translation></message>
<message><source>Values in a plain table</source>
  <translation type="unfinished"></translation></message>
<message><source>Needed only if the table's header does not say.</source>
  <translation type="unfinished"></translation></message>
<message><source>As the header says</source>
  <translation type="unfinished"></translation></message>
<message><source>Apparent resistivity</source>
  <translation type="unfinished"></translation></message>
<message><source>Resistance (V/I)</source>
  <translation type="unfinished"></translation></message>
<message><source>Voltage and current</source>
  <translation type="unfinished"></translation></message>
<message><source>Electrode spacing in a plain table (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Needed only if A, B, M and N are electrode numbers. They are multiplied by it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Invert resistivity line</source>
  <translation type="unfinished"></translation></message>
<message><source>Finds the simplest resistivity section that fits the readings to their errors, with the electrodes' topography. The log says why it stopped, and warns if the fit is poor.
A reading's misfit is 100 ln(measured / calculated). RMS is the root mean square of the misfits, and ABS_ERROR their mean absolute value, which is the figure to compare with Res2DInv's. CHI2 is the mean square of misfit over error: 1 is ideal, and much less means that noise was fitted.
The model has x in metres along the line and y as elevation. Its coverage is the data's sensitivity per area, as a share of the greatest. Give the line to get the same cells as a fence for the 3D view.</source>
  <translation type="unfinished"></translation></message>
<message><source>Error of the readings (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, each reading's err, or 3 % where it has none.</source>
  <translation type="unfinished"></translation></message>
<message><source>Norm</source>
  <translation type="unfinished"></translation></message>
<message><source>Robust resists bad readings and gives sharper boundaries.</source>
  <translation type="unfinished"></translation></message>
<message><source>Smooth</source>
  <translation type="unfinished"></translation></message>
<message><source>Robust</source>
  <translation type="unfinished"></translation></message>
<message><source>Method</source>
  <translation type="unfinished"></translation></message>
<message><source>Marquardt damps each step but does not smooth the model.</source>
  <translation type="unfinished"></translation></message>
<message><source>Smoothness-constrained</source>
  <translation type="unfinished"></translation></message>
<message><source>Marquardt</source>
  <translation type="unfinished"></translation></message>
<message><source>Damping factor λ</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, it is chosen to fit the errors. 20 is a usual fixed value.</source>
  <translation type="unfinished"></translation></message>
<message><source>Vertical to horizontal smoothing</source>
  <translation type="unfinished"></translation></message>
<message><source>Below 1 favours layers, and above 1 steep bodies.</source>
  <translation type="unfinished"></translation></message>
<message><source>Weights</source>
  <translation type="unfinished"></translation></message>
<message><source>Elris2D's are the apparent resistivity to the power −1/4, scaled to the error.</source>
  <translation type="unfinished"></translation></message>
<message><source>From the errors</source>
  <translation type="unfinished"></translation></message>
<message><source>Least error (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>Raises the readings' own errors, since a meter's stacking error is far too small.</source>
  <translation type="unfinished"></translation></message>
<message><source>Most iterations</source>
  <translation type="unfinished"></translation></message>
<message><source>It usually stops after 3 to 10.</source>
  <translation type="unfinished"></translation></message>
<message><source>Trim the model to what the data see</source>
  <translation type="unfinished"></translation></message>
<message><source>Leaves out the lower corners, which only the smoothing fills.</source>
  <translation type="unfinished"></translation></message>
<message><source>Resistivity section</source>
  <translation type="unfinished"></translation></message>
<message><source>Cells with resistivity and coverage.</source>
  <translation type="unfinished"></translation></message>
<message><source>Resistivity fence</source>
  <translation type="unfinished"></translation></message>
<message><source>The cells in 3D on the map. Needs the line.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitted readings</source>
  <translation type="unfinished"></translation></message>
<message><source>Every input row, with rhoa_calc, misfit and outlier.</source>
  <translation type="unfinished"></translation></message>
<message><source>Section raster</source>
  <translation type="unfinished"></translation></message>
<message><source>Resistivity in section coordinates.</source>
  <translation type="unfinished"></translation></message>
<message><source>XYZ table</source>
  <translation type="unfinished"></translation></message>
<message><source>Cell centres and resistivity, for Surfer.</source>
  <translation type="unfinished"></translation></message>
<message><source>Tables (*.csv *.dat *.xyz)</source>
  <translation type="unfinished"></translation></message>
<message><source>Figure</source>
  <translation type="unfinished"></translation></message>
<message><source>Measured, calculated, model and convergence.</source>
  <translation type="unfinished"></translation></message>
<message><source>RMS misfit (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>Mean absolute misfit (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>No line was given, so there is no fence.</source>
  <translation type="unfinished"></translation></message>
<message><source>From the import or the survey design. Set used to 0 to switch a reading off.</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, rhoa, or rhoa_calc where there is no rhoa at all.</source>
  <translation type="unfinished"></translation></message>
<message><source>One line, drawn from the first electrode to the last.</source>
  <translation type="unfinished"></translation></message>
<message><source>Distance of the first electrode along the line (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, its own x where that fits the line, and otherwise the line's start.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gives the electrodes' heights. It needs the line.</source>
  <translation type="unfinished"></translation></message>
<message><source>A point per reading at its median depth: a pseudosection, or 3D points on the line.</source>
  <translation type="unfinished"></translation></message>
<message><source>Electrodes</source>
  <translation type="unfinished"></translation></message>
<message><source>Numbered, with distance and elevation.</source>
  <translation type="unfinished"></translation></message>
<message><source>Heights can be taken from a DEM only along a line. Give the line.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is not a layer of readings. Import the field file first.</source>
  <translation type="unfinished"></translation></message>
<message><source>Some electrodes have an x but no height. Fill in az, bz, mz and nz.</source>
  <translation type="unfinished"></translation></message>
<message><source>There is no rhoa, so rhoa_calc was used: these readings are synthetic.</source>
  <translation type="unfinished"></translation></message>
<message><source>used is 0</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is not a layer of points. Load a table with Layer &gt; Add Layer &gt; Add Delimited Text Layer, and choose its X and Y fields.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has {count} lines, and one is needed. Select it, and tick 'Selected features only'.</source>
  <translation type="unfinished"></translation></message>
<message><source>In {name}, {feature} is not a valid polygon: it may be empty or cross itself. Mend it with the vertex tool.</source>
  <translation type="unfinished"></translation></message>
<message><source>In {layer}, {feature} has no {name}. Fill it in.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is not a date and time such as 2024-07-01 13:45:00.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has no coordinate reference system (CRS), so latitudes and distances are unknown. Assign it one (Layer Properties &gt; Source).</source>
  <translation type="unfinished"></translation></message>
<message><source>{layer} has no field {name!r}. Its fields are: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>feature {id}</source>
  <translation type="unfinished"></translation></message>
<message><source>This is not one unbroken line: {name}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Import gravimeter readings</source>
  <translation type="unfinished"></translation></message>
<message><source>Reads the files of Scintrex CG-5 and CG-6 and ZLS Burris meters, and field books (CSV or spreadsheet) with columns such as station, date, time, reading, feedback and instrument height, in English or Indonesian.
Each reading becomes a point with station, meter, time (UTC), reading (mGal, with no tide in it) and meter_tide. Lines that cannot be read are listed in the log.
Set used to 0 to leave a reading out of the reduction.</source>
  <translation type="unfinished"></translation></message>
<message><source>Meter file or field book</source>
  <translation type="unfinished"></translation></message>
<message><source>The format is found from the content.</source>
  <translation type="unfinished"></translation></message>
<message><source>More files</source>
  <translation type="unfinished"></translation></message>
<message><source>Other days and meters of the survey.</source>
  <translation type="unfinished"></translation></message>
<message><source>GPS table</source>
  <translation type="unfinished"></translation></message>
<message><source>Station, longitude, latitude and height. Names must match exactly: 007 is not 7.</source>
  <translation type="unfinished"></translation></message>
<message><source>CRS of eastings and northings</source>
  <translation type="unfinished"></translation></message>
<message><source>For a GPS table or field book that has no longitude and latitude.</source>
  <translation type="unfinished"></translation></message>
<message><source>Hours that the clock was ahead of UTC</source>
  <translation type="unfinished"></translation></message>
<message><source>7 for WIB, 8 for WITA, 9 for WIT. If not set, as the file says, or else 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>Calibration table</source>
  <translation type="unfinished"></translation></message>
<message><source>Counter reading, value in mGal and interval factor, for a field book's readings.</source>
  <translation type="unfinished"></translation></message>
<message><source>Date of a book without dates</source>
  <translation type="unfinished"></translation></message>
<message><source>Such as 2024-07-01; one for each file, between semicolons. If the book counts minutes, add the time of minute zero: 2024-07-01 07:30.</source>
  <translation type="unfinished"></translation></message>
<message><source>Order of dates</source>
  <translation type="unfinished"></translation></message>
<message><source>Needed only where a date such as 05/06/2024 could be read either way.</source>
  <translation type="unfinished"></translation></message>
<message><source>Automatic</source>
  <translation type="unfinished"></translation></message>
<message><source>Day first</source>
  <translation type="unfinished"></translation></message>
<message><source>Month first</source>
  <translation type="unfinished"></translation></message>
<message><source>Name of the meter</source>
  <translation type="unfinished"></translation></message>
<message><source>Replaces the file's. Files of two meters that name none must be imported apart.</source>
  <translation type="unfinished"></translation></message>
<message><source>The meter's own tide</source>
  <translation type="unfinished"></translation></message>
<message><source>It is taken out of the readings if the meter applied it.</source>
  <translation type="unfinished"></translation></message>
<message><source>As the file says</source>
  <translation type="unfinished"></translation></message>
<message><source>Was applied</source>
  <translation type="unfinished"></translation></message>
<message><source>Was not applied</source>
  <translation type="unfinished"></translation></message>
<message><source>CG-5 stations are named by</source>
  <translation type="unfinished"></translation></message>
<message><source>Choose line and station if the numbers start over on each line.</source>
  <translation type="unfinished"></translation></message>
<message><source>Line and station</source>
  <translation type="unfinished"></translation></message>
<message><source>Scale factor (mGal per unit)</source>
  <translation type="unfinished"></translation></message>
<message><source>Multiplies the readings, after any calibration table.</source>
  <translation type="unfinished"></translation></message>
<message><source>Feedback factor (mGal per unit)</source>
  <translation type="unfinished"></translation></message>
<message><source>The feedback reading times this is added to the counter's value.</source>
  <translation type="unfinished"></translation></message>
<message><source>A point for each reading, in WGS 84.</source>
  <translation type="unfinished"></translation></message>
<message><source>the base has no gravity, and was not used.</source>
  <translation type="unfinished"></translation></message>
<message><source>Base {name} is listed twice, with different values.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has no base with a value.</source>
  <translation type="unfinished"></translation></message>
<message><source>Reduce readings to observed gravity</source>
  <translation type="unfinished"></translation></message>
<message><source>Corrects readings for the tide, instrument height and drift, and ties them to the bases. The stations get g_obs and its standard error g_sd, in mGal, ready for the anomaly maps.
Mistyped readings, tares, loops that do not close and stations not tied to a base are named in the warnings and in the flag field. A station whose value cannot be known gets NULL.
A slip at a station that was read only once cannot be found here; look for it on the anomaly map.</source>
  <translation type="unfinished"></translation></message>
<message><source>From 'Import gravimeter readings', or any layer with station, time and reading.</source>
  <translation type="unfinished"></translation></message>
<message><source>Base station</source>
  <translation type="unfinished"></translation></message>
<message><source>Its name in the readings. With no base at all, the first station read.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity at the base (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, gravity is relative to the base.</source>
  <translation type="unfinished"></translation></message>
<message><source>Table of bases</source>
  <translation type="unfinished"></translation></message>
<message><source>Fields station and gravity (mGal). With a field sd, they may move within it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Drift</source>
  <translation type="unfinished"></translation></message>
<message><source>The network fits one straight drift per meter and day to all repeats. Closed loops join one base reading to the next, as in the textbook.</source>
  <translation type="unfinished"></translation></message>
<message><source>Network adjustment</source>
  <translation type="unfinished"></translation></message>
<message><source>Closed loops</source>
  <translation type="unfinished"></translation></message>
<message><source>Estimate each meter's scale factor</source>
  <translation type="unfinished"></translation></message>
<message><source>Needs two bases far apart in gravity; with one, all match the first meter.</source>
  <translation type="unfinished"></translation></message>
<message><source>Tolerance (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>A smaller disagreement is never called a mistake. Raise it for a noisy meter.</source>
  <translation type="unfinished"></translation></message>
<message><source>Tide</source>
  <translation type="unfinished"></translation></message>
<message><source>Choose none if a field book's readings are already free of the tide.</source>
  <translation type="unfinished"></translation></message>
<message><source>The meter's own</source>
  <translation type="unfinished"></translation></message>
<message><source>Vertical gradient (mGal/m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Carries each reading down from the instrument to the mark.</source>
  <translation type="unfinished"></translation></message>
<message><source>Stations with observed gravity</source>
  <translation type="unfinished"></translation></message>
<message><source>A point for each station, in WGS 84.</source>
  <translation type="unfinished"></translation></message>
<message><source>Readings with corrections</source>
  <translation type="unfinished"></translation></message>
<message><source>Every input row, with tide, inst_corr, drift, residual and flag.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity at the base is given; give the base's name too.</source>
  <translation type="unfinished"></translation></message>
<message><source>Give the gravity at base {name}.</source>
  <translation type="unfinished"></translation></message>
<message><source>No reading is of station {name!r}. Check its spelling and leading zeros.</source>
  <translation type="unfinished"></translation></message>
<message><source>Basement depth</source>
  <translation type="unfinished"></translation></message>
<message><source>Finds the smoothest basin floor that fits a residual anomaly to its error (Occam). The fill is a grid of blocks that hang from the ground.
The anomaly must be zero over bare basement. If its level is unknown, give wells or outcrop and let it be fitted. Depths are only as good as the density contrast.</source>
  <translation type="unfinished"></translation></message>
<message><source>Density contrast of the fill (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Fill less basement, at the surface: negative for sediments.</source>
  <translation type="unfinished"></translation></message>
<message><source>Contrast with depth</source>
  <translation type="unfinished"></translation></message>
<message><source>Compaction makes it fall. The hyperbolic law falls more slowly at great depth.</source>
  <translation type="unfinished"></translation></message>
<message><source>Exponential</source>
  <translation type="unfinished"></translation></message>
<message><source>Hyperbolic</source>
  <translation type="unfinished"></translation></message>
<message><source>Depth of half the contrast (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>For a contrast that is not constant.</source>
  <translation type="unfinished"></translation></message>
<message><source>Wells</source>
  <translation type="unfinished"></translation></message>
<message><source>Those that reached the basement. Each fixes its block.</source>
  <translation type="unfinished"></translation></message>
<message><source>Wells: depth to basement (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Down from the ground. If not set, the field named depth.</source>
  <translation type="unfinished"></translation></message>
<message><source>Basement outcrop</source>
  <translation type="unfinished"></translation></message>
<message><source>Where there is no fill.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fit the anomaly's level</source>
  <translation type="unfinished"></translation></message>
<message><source>Finds the anomaly over bare basement from the wells and outcrop.</source>
  <translation type="unfinished"></translation></message>
<message><source>Thickness of the fill</source>
  <translation type="unfinished"></translation></message>
<message><source>Metres below the ground.</source>
  <translation type="unfinished"></translation></message>
<message><source>Elevation of the basement</source>
  <translation type="unfinished"></translation></message>
<message><source>In metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>Anomaly over bare basement (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>Export 3D model to UBC or VTK</source>
  <translation type="unfinished"></translation></message>
<message><source>Writes a density model as a UBC-GIF mesh and model, for GRAV3D or SimPEG, and as a VTK file for ParaView. Lengths are metres and densities g/cm³. Air is -100 in the UBC model; in ParaView, hide it with a threshold on rock.</source>
  <translation type="unfinished"></translation></message>
<message><source>UBC mesh</source>
  <translation type="unfinished"></translation></message>
<message><source>UBC model</source>
  <translation type="unfinished"></translation></message>
<message><source>In g/cm³, with -100 for air.</source>
  <translation type="unfinished"></translation></message>
<message><source>VTK file</source>
  <translation type="unfinished"></translation></message>
<message><source>A rectilinear grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>ParaView only reads this kind of file as .vtk</source>
  <translation type="unfinished"></translation></message>
<message><source>Export UBC observations</source>
  <translation type="unfinished"></translation></message>
<message><source>Writes stations as a UBC-GIF gravity observation file, for GRAV3D or SimPEG. Positions are in the metres that an inversion of the same stations uses, and the log names their CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>Anomaly field (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>Observed, or g_calc.</source>
  <translation type="unfinished"></translation></message>
<message><source>Height field (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>The stations' elevations.</source>
  <translation type="unfinished"></translation></message>
<message><source>Error of the anomaly (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>With neither this nor a field, the file has no errors.</source>
  <translation type="unfinished"></translation></message>
<message><source>UBC observations</source>
  <translation type="unfinished"></translation></message>
<message><source>A line per station.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity of a 3D model</source>
  <translation type="unfinished"></translation></message>
<message><source>Calculates the gravity of a mesh of prisms, in mGal and positive over dense rock. The model is a GeoTIFF from this group, or a UBC mesh and model with cells of any widths.
Given stations, it adds g_calc to them. Without, it makes a raster: on the DEM's cells that are over the model or, with no DEM, on the model's own ground.</source>
  <translation type="unfinished"></translation></message>
<message><source>3D model</source>
  <translation type="unfinished"></translation></message>
<message><source>Give this, or the two UBC files.</source>
  <translation type="unfinished"></translation></message>
<message><source>Or a UBC mesh</source>
  <translation type="unfinished"></translation></message>
<message><source>And a UBC model</source>
  <translation type="unfinished"></translation></message>
<message><source>In g/cm³.</source>
  <translation type="unfinished"></translation></message>
<message><source>CRS of the UBC mesh</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, that of the stations.</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, a raster is made.</source>
  <translation type="unfinished"></translation></message>
<message><source>The surface on which to calculate.</source>
  <translation type="unfinished"></translation></message>
<message><source>Height above the surface (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Added to every elevation.</source>
  <translation type="unfinished"></translation></message>
<message><source>Every row, with g_calc.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity raster</source>
  <translation type="unfinished"></translation></message>
<message><source>Made if there are no stations.</source>
  <translation type="unfinished"></translation></message>
<message><source>Choose either a 3D model, or both a UBC mesh and its model.</source>
  <translation type="unfinished"></translation></message>
<message><source>Import UBC model</source>
  <translation type="unfinished"></translation></message>
<message><source>Reads a UBC-GIF mesh and density model, as from GRAV3D or SimPEG, into the GeoTIFF that the other tools of this group take.
A raster's cells are all one size, so the wider padding cells are left out, or resampled if you ask.</source>
  <translation type="unfinished"></translation></message>
<message><source>Keep the padding</source>
  <translation type="unfinished"></translation></message>
<message><source>Resamples it, keeping its mass.</source>
  <translation type="unfinished"></translation></message>
<message><source>Density model</source>
  <translation type="unfinished"></translation></message>
<message><source>A band per level from the top.</source>
  <translation type="unfinished"></translation></message>
<message><source>{share:.0%} of the anomalous mass was lost in making the cells even. Keep the padding, or use the UBC files themselves to calculate gravity.</source>
  <translation type="unfinished"></translation></message>
<message><source>Import UBC observations</source>
  <translation type="unfinished"></translation></message>
<message><source>Reads a UBC-GIF gravity observation or location file, as from GRAV3D or SimPEG, into points with height and, where the file has them, gravity and error.</source>
  <translation type="unfinished"></translation></message>
<message><source>A count, and then a line per station.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity is in mGal, positive down.</source>
  <translation type="unfinished"></translation></message>
<message><source>Invert for 3D density</source>
  <translation type="unfinished"></translation></message>
<message><source>Finds the simplest 3D model of density contrast that fits a residual anomaly to its error, under the topography. The mesh is chosen for you, and the log gives it.
The model is a GeoTIFF in g/cm³ with a band per level from the top. Cut slices, sections and bodies from it with the other tools of this group.
Gravity alone does not fix depth or sharpness. Bounds, geology and boreholes help most. CHI2 is the mean square of misfit over error, and 1 is ideal.</source>
  <translation type="unfinished"></translation></message>
<message><source>Depth of the model (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Below the lowest station. If not set, 0.6 times the survey's width.</source>
  <translation type="unfinished"></translation></message>
<message><source>Occam gives the smoothest model. SVD, for small meshes, also gives resolution.</source>
  <translation type="unfinished"></translation></message>
<message><source>Regularised</source>
  <translation type="unfinished"></translation></message>
<message><source>Least density contrast (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Greatest density contrast (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, there is no such bound.</source>
  <translation type="unfinished"></translation></message>
<message><source>Compact bodies</source>
  <translation type="unfinished"></translation></message>
<message><source>Gives small, strong bodies. Set the bounds to the contrast that you expect.</source>
  <translation type="unfinished"></translation></message>
<message><source>g/cm³, a band per level from the top; empty in the air.</source>
  <translation type="unfinished"></translation></message>
<message><source>Resolution (SVD)</source>
  <translation type="unfinished"></translation></message>
<message><source>Of each cell, from 0 to 1.</source>
  <translation type="unfinished"></translation></message>
<message><source>Singular values (SVD)</source>
  <translation type="unfinished"></translation></message>
<message><source>Each with the share of it that was used.</source>
  <translation type="unfinished"></translation></message>
<message><source>Only the SVD method gives resolution and singular values.</source>
  <translation type="unfinished"></translation></message>
<message><source>Regional to remove</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitted first, and counted in g_calc.</source>
  <translation type="unfinished"></translation></message>
<message><source>Geology</source>
  <translation type="unfinished"></translation></message>
<message><source>Polygons with any of: density (the reference), dens_min, dens_max, fixed (1 or 0), weight, smooth, and top and bottom in metres below the ground.</source>
  <translation type="unfinished"></translation></message>
<message><source>Boreholes</source>
  <translation type="unfinished"></translation></message>
<message><source>A point per interval, with top, bottom and the fields of the geology. A density with no bounds is held.</source>
  <translation type="unfinished"></translation></message>
<message><source>Background density (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Taken from the densities of the geology and boreholes. If not set, they are contrasts.</source>
  <translation type="unfinished"></translation></message>
<message><source>Reference model</source>
  <translation type="unfinished"></translation></message>
<message><source>A 3D model to stay close to, on any mesh.</source>
  <translation type="unfinished"></translation></message>
<message><source>Target χ² per datum</source>
  <translation type="unfinished"></translation></message>
<message><source>β is searched for to reach it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fixes the weight of the penalty. The log gives the one found.</source>
  <translation type="unfinished"></translation></message>
<message><source>Depth weighting exponent</source>
  <translation type="unfinished"></translation></message>
<message><source>Larger puts bodies deeper, and 0 turns it off. If not set, 1.75, or 1.25 for Occam.</source>
  <translation type="unfinished"></translation></message>
<message><source>Smallness αₛ (1/m²)</source>
  <translation type="unfinished"></translation></message>
<message><source>Smaller gives a smoother model. If not set, one over the square of two cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>Smoothness east</source>
  <translation type="unfinished"></translation></message>
<message><source>Smoothness north</source>
  <translation type="unfinished"></translation></message>
<message><source>Smoothness down</source>
  <translation type="unfinished"></translation></message>
<message><source>Larger stretches bodies that way.</source>
  <translation type="unfinished"></translation></message>
<message><source>Padding (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>Round the stations. If not set, a tenth of the survey.</source>
  <translation type="unfinished"></translation></message>
<message><source>Thickness of the top levels (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, half a cell to one cell.</source>
  <translation type="unfinished"></translation></message>
<message><source>Growth of the levels</source>
  <translation type="unfinished"></translation></message>
<message><source>Below the stations each is this many times the one above. 1 keeps them even.</source>
  <translation type="unfinished"></translation></message>
<message><source>SVD: small singular values</source>
  <translation type="unfinished"></translation></message>
<message><source>Faded out, or cut off.</source>
  <translation type="unfinished"></translation></message>
<message><source>Damped</source>
  <translation type="unfinished"></translation></message>
<message><source>Truncated</source>
  <translation type="unfinished"></translation></message>
<message><source>SVD: singular values to keep</source>
  <translation type="unfinished"></translation></message>
<message><source>Truncates there. If not set, by the target χ².</source>
  <translation type="unfinished"></translation></message>
<message><source>Choose either stations or a raster.</source>
  <translation type="unfinished"></translation></message>
<message><source>Choose the field that holds the anomaly.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} holds resolution. Choose the density model.</source>
  <translation type="unfinished"></translation></message>
<message><source>a 3D model must be a GeoTIFF (.tif), to keep its levels</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} has no coordinate reference system (CRS). Assign it one.</source>
  <translation type="unfinished"></translation></message>
<message><source>{layer} needs features with at least one of these fields: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>In {layer}, top and bottom must be metres down from the ground.</source>
  <translation type="unfinished"></translation></message>
<message><source>{layer} seems to hold whole densities, not contrasts. Give the background density to take from them, or 0 if they are contrasts.</source>
  <translation type="unfinished"></translation></message>
<message><source>{layer} seems to hold contrasts already. Leave the background density unset.</source>
  <translation type="unfinished"></translation></message>
<message><source>Outline bodies in a 3D model</source>
  <translation type="unfinished"></translation></message>
<message><source>Outlines on the map each connected body whose contrast is past a threshold, with its excess mass in tonnes, volume, mean and peak density, centre, top and bottom.
A smooth model spreads mass beyond any outline, so its bodies hold only part of the real excess mass. A compact model comes closer. at_edge marks a body that the mesh cuts off.</source>
  <translation type="unfinished"></translation></message>
<message><source>Threshold (g/cm³)</source>
  <translation type="unfinished"></translation></message>
<message><source>Positive for dense bodies and negative for light ones. If not set, both, at half the greatest contrast.</source>
  <translation type="unfinished"></translation></message>
<message><source>The largest mass first.</source>
  <translation type="unfinished"></translation></message>
<message><source>Excess mass of all the bodies (t)</source>
  <translation type="unfinished"></translation></message>
<message><source>No cell is past the threshold. The model spans {low:.3g} to {high:.3g} g/cm³.</source>
  <translation type="unfinished"></translation></message>
<message><source>Section through a 3D model</source>
  <translation type="unfinished"></translation></message>
<message><source>Cuts the model upright along a line, straight or bent. The section has x in metres along the line and y as elevation, and the fence is the same cells on the map, for the 3D view.
To draw bodies over it, choose the model on the Data tab of the section window.</source>
  <translation type="unfinished"></translation></message>
<message><source>One line, in any CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>Density section</source>
  <translation type="unfinished"></translation></message>
<message><source>Cells with density, distance, elevation and depth.</source>
  <translation type="unfinished"></translation></message>
<message><source>Density fence</source>
  <translation type="unfinished"></translation></message>
<message><source>The cells in 3D on the map.</source>
  <translation type="unfinished"></translation></message>
<message><source>Slice a 3D model</source>
  <translation type="unfinished"></translation></message>
<message><source>Makes a map of the model at a depth below the ground, or at one elevation. Values are interpolated between the levels, and every slice of a model has the same colours.</source>
  <translation type="unfinished"></translation></message>
<message><source>Slice at</source>
  <translation type="unfinished"></translation></message>
<message><source>A depth follows the ground.</source>
  <translation type="unfinished"></translation></message>
<message><source>A depth</source>
  <translation type="unfinished"></translation></message>
<message><source>An elevation</source>
  <translation type="unfinished"></translation></message>
<message><source>Depth or elevation (m)</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, through the greatest contrast.</source>
  <translation type="unfinished"></translation></message>
<message><source>Slice</source>
  <translation type="unfinished"></translation></message>
<message><source>Empty in the air and below the model.</source>
  <translation type="unfinished"></translation></message>
<message><source>The slice is at {level:,.1f} m.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points in any CRS. Give these or a raster.</source>
  <translation type="unfinished"></translation></message>
<message><source>A residual: zero away from the bodies.</source>
  <translation type="unfinished"></translation></message>
<message><source>Or a residual raster</source>
  <translation type="unfinished"></translation></message>
<message><source>The ground. Without it, the ground passes through the stations.</source>
  <translation type="unfinished"></translation></message>
<message><source>One standard deviation, reductions included. If not set, it is estimated.</source>
  <translation type="unfinished"></translation></message>
<message><source>If not set, from the stations' spacing.</source>
  <translation type="unfinished"></translation></message>
<message><source>Error field (mGal)</source>
  <translation type="unfinished"></translation></message>
<message><source>Each station's own error. An error given for all is then the least that any has.</source>
  <translation type="unfinished"></translation></message>
<message><source>The stations' elevations. If not set, they are taken from the DEM.</source>
  <translation type="unfinished"></translation></message>
<message><source>Predicted gravity</source>
  <translation type="unfinished"></translation></message>
<message><source>Every input row, with g_calc, misfit, and n_misfit: the misfit over the error.</source>
  <translation type="unfinished"></translation></message>
<message><source>The GeoTIFF from an inversion or a UBC import.</source>
  <translation type="unfinished"></translation></message>
<message><source>CRS of the file</source>
  <translation type="unfinished"></translation></message>
<message><source>Required, as UBC files hold metres but name no CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>A UBC file is in metres. Choose its CRS, a projected one in metres such as UTM.</source>
  <translation type="unfinished"></translation></message>
<message><source>Positions are those of {crs}, converted to metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>Positions are in {crs}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Anomaly maps from stations</source>
  <translation type="unfinished"></translation></message>
<message><source>Takes gravity stations to a complete Bouguer anomaly map, regional and residual maps, and Euler depth solutions. Only the stations and their gravity and height fields are required; add a DEM for the terrain correction.
The terrain radius, cell size and cut-off wavelength are chosen from the data unless you set them. Read the warnings at the top of the report before using the maps.
Each step is also an algorithm of its own, whose help says more.</source>
  <translation type="unfinished"></translation></message>
<message><source>Every input row, with each correction and anomaly.</source>
  <translation type="unfinished"></translation></message>
<message><source>Complete Bouguer anomaly</source>
  <translation type="unfinished"></translation></message>
<message><source>Make sample survey (synthetic)</source>
  <translation type="unfinished"></translation></message>
<message><source>Makes a synthetic gravity survey of a faulted geothermal graben in mountains, with its DEM and the bodies that cause the anomaly. Nothing in it is measured, and it shows no real place. On request it also makes the files and lines that the tutorials and example models use.</source>
  <translation type="unfinished"></translation></message>
<message><source>Synthetic stations</source>
  <translation type="unfinished"></translation></message>
<message><source>With gravity, height, and the sources' noise-free attraction in true_cba.</source>
  <translation type="unfinished"></translation></message>
<message><source>Synthetic DEM</source>
  <translation type="unfinished"></translation></message>
<message><source>Heights in metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>Synthetic sources</source>
  <translation type="unfinished"></translation></message>
<message><source>Outlines, with the elevations of top and bottom and the density contrast.</source>
  <translation type="unfinished"></translation></message>
<message><source>Synthetic geology</source>
  <translation type="unfinished"></translation></message>
<message><source>Three rock units.</source>
  <translation type="unfinished"></translation></message>
<message><source>Profile line</source>
  <translation type="unfinished"></translation></message>
<message><source>Across the graben.</source>
  <translation type="unfinished"></translation></message>
<message><source>Resistivity line</source>
  <translation type="unfinished"></translation></message>
<message><source>Across the western fault.</source>
  <translation type="unfinished"></translation></message>
<message><source>Data files (*.dat)</source>
  <translation type="unfinished"></translation></message>
<message><source>CSV files (*.csv)</source>
  <translation type="unfinished"></translation></message>
<message><source>Synthetic meter file</source>
  <translation type="unfinished"></translation></message>
<message><source>As a Scintrex CG-6 writes it.</source>
  <translation type="unfinished"></translation></message>
<message><source>The stations' positions and heights.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity at the first station.</source>
  <translation type="unfinished"></translation></message>
<message><source>Synthetic resistivity file</source>
  <translation type="unfinished"></translation></message>
<message><source>In RES2DINV's format.</source>
  <translation type="unfinished"></translation></message>
<message><source>This survey is synthetic: nothing in it is measured.</source>
  <translation type="unfinished"></translation></message>
<message><source>Example models</source>
  <translation type="unfinished"></translation></message>
<message><source>Meter file to anomaly maps</source>
  <translation type="unfinished"></translation></message>
<message><source>Residual to faults and Euler points</source>
  <translation type="unfinished"></translation></message>
<message><source>Resistivity file to section</source>
  <translation type="unfinished"></translation></message>
<message><source>Anomaly maps from stations…</source>
  <translation type="unfinished"></translation></message>
<message><source>Load sample survey</source>
  <translation type="unfinished"></translation></message>
<message><source>Spectrum window</source>
  <translation type="unfinished"></translation></message>
<message><source>Section window</source>
  <translation type="unfinished"></translation></message>
<message><source>Sample survey (synthetic)</source>
  <translation type="unfinished"></translation></message>
<message><source>Now run Plugins &gt; GeoGravity &gt; Anomaly maps from stations, with the synthetic DEM.</source>
  <translation type="unfinished"></translation></message>
<message><source>Show the field files</source>
  <translation type="unfinished"></translation></message>
<message><source>Name</source>
  <translation type="unfinished"></translation></message>
<message><source>Strike</source>
  <translation type="unfinished"></translation></message>
<message><source>Lock</source>
  <translation type="unfinished"></translation></message>
<message><source>Whether a fit may change the density.</source>
  <translation type="unfinished"></translation></message>
<message><source>Length across the section, in metres.</source>
  <translation type="unfinished"></translation></message>
<message><source>Vertices that a fit may not move: all, or numbers such as 1, 4-6.</source>
  <translation type="unfinished"></translation></message>
<message><source>{text!r} is not a number, so the old value was kept.</source>
  <translation type="unfinished"></translation></message>
<message><source>The value</source>
  <translation type="unfinished"></translation></message>
<message><source>A body needs three vertices at least. Esc gives it up.</source>
  <translation type="unfinished"></translation></message>
<message><source>Draw or pick a line, then sample the gravity.</source>
  <translation type="unfinished"></translation></message>
<message><source>Misfit: {rms:.3g} mGal rms</source>
  <translation type="unfinished"></translation></message>
<message><source>Open a field file.</source>
  <translation type="unfinished"></translation></message>
<message><source>switched off by hand</source>
  <translation type="unfinished"></translation></message>
<message><source>Mean absolute misfit: {misfit:.1f} %</source>
  <translation type="unfinished"></translation></message>
<message><source>Open a section</source>
  <translation type="unfinished"></translation></message>
<message><source>Save the section</source>
  <translation type="unfinished"></translation></message>
<message><source>Export a figure</source>
  <translation type="unfinished"></translation></message>
<message><source>Draw or pick a line on the map first.</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity bodies</source>
  <translation type="unfinished"></translation></message>
<message><source>Resistivity bodies</source>
  <translation type="unfinished"></translation></message>
<message><source>Save the changes to the section?</source>
  <translation type="unfinished"></translation></message>
<message><source>The line has no CRS. Set one for the project or layer.</source>
  <translation type="unfinished"></translation></message>
<message><source>the line</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} cannot be placed on the line. Check its CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>A 3D density model, to show behind the bodies.</source>
  <translation type="unfinished"></translation></message>
<message><source>automatic</source>
  <translation type="unfinished"></translation></message>
<message><source>How far from the line stations and Euler solutions are taken.</source>
  <translation type="unfinished"></translation></message>
<message><source>Sample along the line</source>
  <translation type="unfinished"></translation></message>
<message><source>Gravity</source>
  <translation type="unfinished"></translation></message>
<message><source>Euler</source>
  <translation type="unfinished"></translation></message>
<message><source>Vertices stay</source>
  <translation type="unfinished"></translation></message>
<message><source>Any direction</source>
  <translation type="unfinished"></translation></message>
<message><source>How a fit may move the vertices that are not locked.</source>
  <translation type="unfinished"></translation></message>
<message><source>The regional that a fit finds.</source>
  <translation type="unfinished"></translation></message>
<message><source>Sample the gravity along a line first, on the Data tab.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitting bodies</source>
  <translation type="unfinished"></translation></message>
<message><source>Show measured</source>
  <translation type="unfinished"></translation></message>
<message><source>Show calculated</source>
  <translation type="unfinished"></translation></message>
<message><source>own errors</source>
  <translation type="unfinished"></translation></message>
<message><source>Open field file…</source>
  <translation type="unfinished"></translation></message>
<message><source>Invert</source>
  <translation type="unfinished"></translation></message>
<message><source>Forward model</source>
  <translation type="unfinished"></translation></message>
<message><source>Background</source>
  <translation type="unfinished"></translation></message>
<message><source>Open a resistivity field file</source>
  <translation type="unfinished"></translation></message>
<message><source>Open a field file first.</source>
  <translation type="unfinished"></translation></message>
<message><source>Inverting resistivity</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} is missing, or is not a GeoGravity section.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cancel</source>
  <translation type="unfinished"></translation></message>
<message><source>New section</source>
  <translation type="unfinished"></translation></message>
<message><source>Save the section as</source>
  <translation type="unfinished"></translation></message>
<message><source>Add 3D polygons to the map</source>
  <translation type="unfinished"></translation></message>
<message><source>Draw the line on the map; a right click ends it</source>
  <translation type="unfinished"></translation></message>
<message><source>Pick a line on the map</source>
  <translation type="unfinished"></translation></message>
<message><source>Draw a body; a right click ends it</source>
  <translation type="unfinished"></translation></message>
<message><source>Delete the selected vertex or body</source>
  <translation type="unfinished"></translation></message>
<message><source>Undo</source>
  <translation type="unfinished"></translation></message>
<message><source>Redo</source>
  <translation type="unfinished"></translation></message>
<message><source>Show everything</source>
  <translation type="unfinished"></translation></message>
<message><source>Vertical exaggeration </source>
  <translation type="unfinished"></translation></message>
<message><source>Data</source>
  <translation type="unfinished"></translation></message>
<message><source>Resistivity</source>
  <translation type="unfinished"></translation></message>
<message><source>Drag a vertex or a body. Double-click an edge to add a vertex; L locks one.</source>
  <translation type="unfinished"></translation></message>
<message><source>untitled</source>
  <translation type="unfinished"></translation></message>
<message><source>GeoGravity section: {name}</source>
  <translation type="unfinished"></translation></message>
<message><source>{name}: colours {low:.3g} to {high:.3g} mGal</source>
  <translation type="unfinished"></translation></message>
<message><source>None: the whole map</source>
  <translation type="unfinished"></translation></message>
<message><source>Drag the dashed lines. The wheel zooms in on the long waves.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fit the breaks again.</source>
  <translation type="unfinished"></translation></message>
<message><source>Copy table</source>
  <translation type="unfinished"></translation></message>
<message><source>Copy the depths and cut-offs, for a spreadsheet.</source>
  <translation type="unfinished"></translation></message>
<message><source>Make rasters…</source>
  <translation type="unfinished"></translation></message>
<message><source>Separate the full raster at this cut-off.</source>
  <translation type="unfinished"></translation></message>
<message><source>Regional break</source>
  <translation type="unfinished"></translation></message>
<message><source>Noise break</source>
  <translation type="unfinished"></translation></message>
<message><source>Filter</source>
  <translation type="unfinished"></translation></message>
<message><source>Add an anomaly raster to the project.</source>
  <translation type="unfinished"></translation></message>
<message><source>Taking the spectrum…</source>
  <translation type="unfinished"></translation></message>
<message><source>Regional depth {regional_depth:,.0f} m, residual depth {residual_depth:,.0f} m, cut-off {cutoff_wavelength:,.0f} m, window {window} cells.</source>
  <translation type="unfinished"></translation></message>
<message><source>Mean of the lines: {values}</source>
  <translation type="unfinished"></translation></message>
<message><source>A wavelength, 2π/k.</source>
  <translation type="unfinished"></translation></message>
</context>
</TS>
