import { describe, expect, test } from "vitest";
import { read as readText } from "../csv/reading.ts";
import { READERS } from "./both-readers.ts";

const TOA5 = `"TOA5","Roof","CR1000","4711","CR1000.Std.32","CPU:roof.CR1","1234","Hourly"
"TIMESTAMP","RECORD","AirT_Avg","Rain_Tot"
"TS","RN","Deg C","tips"
"","","Avg","Tot"
"2024-05-01 10:00:00",0,12.5,0
"2024-05-01 11:00:00",1,"NAN",2
`;
const IMPORT_IDS = '"{""ImportId"":""startDate""}","{""ImportId"":""QID1""}"\n';

describe.each(READERS)("in %s", (_, read) => {
  test.each([
    ["blank upper cells", "ID,Score,,Age\n,pre,post,\n1,2,3,4\n", ["ID", "Score pre", "Score post", "Age"]],
    ["a blank corner", ",Score,\nid,pre,post\n1,2,3\n", ["id", "Score pre", "Score post"]],
    ["repeated cells", "id,Score,Score\nid,pre,post\n1,2,3\n", ["id", "Score pre", "Score post"]],
    ["a title", "Trial\n\n,Score,\nid,pre,post\n1,2,3\n", ["id", "Score pre", "Score post"]],
    ["a title that touches", "Trial,,\nid,Score,\n,pre,post\n1,2,3\n", ["id", "Score pre", "Score post"]],
    ["one group", "Score,,\na,b,c\n1,2,3\n", ["Score a", "Score b", "Score c"]],
    [
      "years",
      "T,,,,\n,In,,Out,\nk,2019,2020,2019,2020\na,1,2,3,4\n",
      ["k", "In 2019", "In 2020", "Out 2019", "Out 2020"],
    ],
    ["doses", "T,,,,\n,A,,B,\nk,5,10,5,10\na,1,2,3,4\n", ["k", "A 5", "A 10", "B 5", "B 10"]],
    ["doses under a title", "Trial,,\nk,Dose,Dose\n,5,10\na,1,2\n", ["k", "Dose 5", "Dose 10"]],
    ["a blank row between", "id,Score,\n\n,pre,post\n1,2,3\n", ["id", "Score pre", "Score post"]],
    ["a column called #", "#,Score,\n,pre,post\n1,2,3\n", ["#", "Score pre", "Score post"]],
    ["text alone", "Who,,Where\nfirst,last,city\nA,B,C\n", ["Who first", "Who last", "Where city"]],
    ["text under a title", "People\nName,Home\nfirst,city\nA,B\n", ["Name first", "Home city"]],
    ["units under it", ",Size,\nid,mass,length\n,kg,cm\na,2,3\n", ["id", "Size mass", "Size length"]],
  ])("headerRows: 2 joins names with %s", async (_, text, names) => {
    expect(await read(text, { headerRows: 2 })).toMatchObject({ names, nrow: 1 });
  });

  test("a name in a middle row stops at the end of its group", async () => {
    const { names } = await read(",A,,B,\n,x,,,\nid,1st,2nd,1st,2nd\na,1,2,3,4\n", { headerRows: 3 });
    expect(names).toEqual(["id", "A x 1st", "A x 2nd", "B 1st", "B 2nd"]);
  });

  test("headerRows must be possible", async () => {
    await expect(read("a,b\n1,2\n", { headerRows: 3 })).rejects.toThrow("has 2 rows");
    await expect(read("a,b\n1,2\n", { headerRows: 2, header: false })).rejects.toThrow("header is false");
    await expect(read("a,b\n1,2\n", { headerRows: 0 })).rejects.toThrow("headerRows");
  });

  test.each([",Score,\nid,pre,post\n1,2,3\n", "ID,Score,,Age\n,pre,post,\n1,2,3,4\n2,3,4,5\n"])(
    "without it, a warning names it: %j",
    async (text) => expect((await read(text)).messages).toContain("headerRows: 2"),
  );

  test.each([
    ["ID,Seen?,Which?,\n,Response,A,B\n1,Yes,A,\n2,No,,B\n", ["ID", "Seen? Response", "Which? A", "Which? B"]],
    [
      "ID,Why?,Pick,\n,Open-Ended Response,1,2\n7,So,1,\n8,,,2\n",
      ["ID", "Why? Open-Ended Response", "Pick 1", "Pick 2"],
    ],
    [
      "Respondent ID,Collector ID,Rate,\n,,A,B\n1,9,4,5\n2,9,3,1\n",
      ["Respondent ID", "Collector ID", "Rate A", "Rate B"],
    ],
    [
      "respondent_id,collector_id,Rate,\n,,A,B\n1,9,4,5\n2,9,3,1\n",
      ["respondent_id", "collector_id", "Rate A", "Rate B"],
    ],
    ["Seen?,Age\nResponse,Response\nYes,30\nNo,41\n", ["Seen? Response", "Age Response"]],
  ])("SurveyMonkey's two rows are joined: %j", async (text, names) => {
    expect(await read(text)).toMatchObject({ names, nrow: 2, codes: ["header-rows"] });
    expect((await read(text, { headerRows: 1 })).nrow).toBe(3);
  });

  test.each([
    ["Qualtrics", `Who,Q1\nName,Age\n${IMPORT_IDS}Ann,34\n`, ["Name", "Age"]],
    ["its workbook", "StartDate,Q1\nStart Date,Age\n2024-03-01,34\n", ["Start Date", "Age"]],
    ["its older form", "V1,Q1\nResponseID,Age\nR_1,34\n", ["ResponseID", "Age"]],
    ["a question", "id,Q1\nRespondent,How old are you?\n1,34\n", ["Respondent", "How old are you?"]],
    ["questions over text", "a,b,Q1\nAre you well?,Why not?,Age\nNo,Flu,34\n", ["Are you well?", "Why not?", "Age"]],
    ["statements", "id,Q1,Q2\n,Age in years,I like my work\n1,34,5\n", [null, "Age in years", "I like my work"]],
  ])("the second row of %s is labels", async (_, text, labels) => {
    expect(await read(text)).toMatchObject({ columns: { Q1: [34] }, labels, codes: ["labels-row"] });
  });

  test("import ids with no questions are left out, with a warning", async () => {
    expect(await read(`Who,Q1\n${IMPORT_IDS}Ann,34\n`)).toMatchObject({ columns: { Q1: [34] }, codes: ["labels-row"] });
  });

  test("labelsRow settles the second row", async () => {
    const text = "a,b\nAge,Mass\n,kg\n1,2\n";
    expect(await read(text, { labelsRow: true })).toMatchObject({ labels: ["Age", "Mass"], units: [null, "kg"] });
    expect((await read("id,Q1\nWho,How old?\n1,34\n", { labelsRow: false })).nrow).toBe(2);
    expect((await read("a,b\nAge,Height\n1,2\n")).messages).toContain("labelsRow: true");
  });

  test.each([
    ["whole", TOA5],
    ["without its first line", TOA5.replace(/.*\n/, "")],
    ["as wide as its first line", TOA5.replace(/,"CR1000.Std.*/, "")],
    ["with only Min and Max", TOA5.replace(/.*\n/, "").replace('"Avg","Tot"', '"Min","Max"')],
    ["with no kinds", TOA5.replace(/"","".*\n/, "")],
  ])("a logger's file, %s", async (_, text) => {
    expect(await read(text)).toMatchObject({
      names: ["TIMESTAMP", "RECORD", "AirT_Avg", "Rain_Tot"],
      columns: { RECORD: [0, 1], AirT_Avg: [12.5, null] },
      units: [null, null, "Deg C", "tips"],
    });
  });

  test("another logger's kinds, and an export with no rows", async () => {
    const text = "Time,T,Wind\n,°C,m/s\n,Avg,Max\n10:00,1.5,2\n";
    expect(await read(text)).toMatchObject({ nrow: 1, units: [null, "°C", "m/s"], codes: ["units-row", "kinds-row"] });
    expect((await read(TOA5.replace(/"2024[^]*/, ""))).nrow).toBe(0);
    expect(await read(`Who,Q1\nName,Age\n${IMPORT_IDS}`)).toMatchObject({ nrow: 0, labels: ["Name", "Age"] });
  });

  test.each([
    "Page,Views\n,30,Grand total\n/,12\n/a,18\n",
    "# ------\n# Pages\n# ------\n\nPage,Views\n,25,Grand total\n/,12\n/a,18\n",
  ])("a total under the names is left out: %j", async (text) => {
    const { columns, codes } = await read(text);
    expect([columns, codes.at(-1)]).toEqual([{ Page: ["/", "/a"], Views: [12, 18] }, "skipped-total"]);
  });

  test.each([
    ["sample,400,410\nA,0.51,0.52\nB,0.49,0.48\n", []],
    ["id,400,410\n1,0.51,0.52\n2,0.49,0.48\n", []],
    ["Sample,400,410\nS1,51,52\nS2,49,48\n", ["header"]],
    ["plant,400,410\np1,0.51,0.52\np2,0.49,0.48\n", ["header"]],
    ["Probe,400,410,420\noak,0.5,0.6,0.4\nash,0.4,0.3,0.5\n", ["header"]],
    ["subject,0,30,60\nAnn,90,140,110\nBo,85,150,100\n", ["header"]],
    [",400,410,420\nA,0.5,0.6,0.4\nB,0.4,0.3,0.5\n", ["header"]],
  ])("a scale is the header: %j", async (text, codes) => {
    expect(await read(text)).toMatchObject({ nrow: 2, codes });
  });

  test.each([
    ["sorted numbers", "a,1,2,3\nb,4,5,6\nc,7,8,9\n"],
    ["large, round numbers", "China,1400,1425\nNorway,5.3,5.4\nFiji,0.9,0.9\n"],
    ["a total that comes first", "Total,100,200\nA,0.5,1.5\nB,9.5,8.5\n"],
    ["a group called sample", "sample,1,2\ncontrol,3,4\nblank,0,0\n"],
    ["zeros", "0,0,0\n0.5,1.5,2.5\n1.5,2.5,3.5\n"],
    ["refusals", "id,q1,q2\nAnn,Prefer not to say,Did not answer it\nBo,1,2\nCy,3,4\n"],
    ["ranks", "1,2,3,4,5,6,7,8\n3,1,2,7,5,6,8,4\n2,1,5,7,3,6,8,4\n"],
    ["remarks beside a code", "id,t1,t2\nP 1,Sample was lost,Tube broke in transit\nP 2,1,2\nP 3,3,4\n"],
    ["remarks beside a name", "id,t1,t2\nAnn,Sample was lost,Tube broke in transit\nBo,1,2\nCy,3,4\n"],
    ["an unsure answer", "id,age\nAnn,roughly 40?\nBo,30\nCy,31\n"],
    ["rough answers", "q1,q2\nAbout 3 times,Twice a week\n1,2\n3,4\n"],
    ["ranges", "q1,q2\n10 to 20,5 to 7\n1,2\n3,4\n"],
    ["a respondent with no id", "Respondent ID,Collector ID,Age\n,9,30\n2,9,31\n3,9,32\n"],
    ["a note that starts like a total", "k,n,\n,30,Sum paid late\nb,12,\nc,18,\n"],
    ["a named row with such a note", "k,n,\na,30,total\nb,12,\nc,18,\n"],
    ["one remark", "id,q1\nAnn,Sample was lost\nBo,1\nCy,3\n"],
    ["the same remark", "id,q1,q2\nAnn,Sample was lost,Sample was lost\nBo,1,2\nCy,3,4\n"],
    ["a question beside a number", "id,age\n1,How old?\n2,30\n3,40\n"],
    ["questions as data", "q,r,votes\nIs it so?,Why is it?,many\nWho is it?,Is it you?,3\nWhat is it?,No,4\n"],
    ["an outcome called Response", "id,outcome\n1,Response\n2,None\n3,Relapse\n"],
    ["that outcome with no id", "id,outcome\n,Response\n2,Response\n3,Relapse\n"],
    ["that outcome beside an age", "id,outcome,age\n,Response,50\n2,None,60\n3,Relapse,70\n"],
    ["that outcome twice", "early,late\nResponse,Response\nStable,Relapse\nRelapse,Stable\n"],
    ["statistics as data", "unit,stat\nkg,m\nAvg,Max\nMin,Tot\n"],
    ["a category called Total", "k,n,\na,30,Total\nb,12,Part\nc,18,Part\n"],
  ])("data stays data: %s", async (_, text) => expect((await read(text)).nrow).toBe(3));
});

test("skip says where the names start, and names replace all their rows", () => {
  const text = "x\nID,Score,\n,pre,post\n1,2,3\n";
  expect(readText(text, { skip: 1, headerRows: 2 }).frame.names).toEqual(["ID", "Score pre", "Score post"]);
  expect(readText(TOA5, { names: ["t", "n", "a", "r"] }).columns.n).toEqual([0, 1]);
  expect(readText("ID,Score\n,pre,post\n1,2,3\n4,5,6\n", { headerRows: 2 }).frame.names.at(-1)).toBe("Score post");
});
