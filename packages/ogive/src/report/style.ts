export const STYLE = `
body { margin: 0; background: #f5f6f8; color: #1d2430; font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 820px; margin: 0 auto; padding: 24px 16px 64px; overflow-wrap: anywhere; }
h1 { margin-bottom: 4px; font-size: 28px; }
h2 { margin-top: 36px; font-size: 20px; }
h3 { margin: 0; font-size: 17px; }
nav a { margin-right: 16px; color: #0b62a4; white-space: nowrap; }
article, .panel, .figures div { margin: 12px 0; padding: 16px 20px; border: 1px solid #dfe3ea; border-radius: 8px; background: white; }
.figures { margin-bottom: 12px; display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 12px; }
.figures div { margin: 0; color: #566072; }
.figures b { display: block; color: #1d2430; font-size: 22px; }
.warnings { border-color: #e6c36a; background: #fffaeb; }
.tag { padding: 1px 8px; border-radius: 10px; background: #e9eef5; color: #3d4859; font-size: 12px; font-weight: normal; vertical-align: middle; }
.note { margin: 4px 0; color: #566072; }
.pair { display: flex; flex-wrap: wrap; gap: 12px 40px; align-items: center; margin-top: 8px; }
dl { display: grid; grid-template-columns: auto auto; gap: 0 16px; width: 280px; margin: 0; font-size: 14px; }
dt { color: #566072; white-space: nowrap; }
dd, td { margin: 0; text-align: right; font-variant-numeric: tabular-nums; }
img { max-width: 100%; }
table { border-collapse: collapse; font-size: 14px; }
th, td { padding: 4px 10px; border-bottom: 1px solid #e8ebf0; }
th { text-align: left; font-weight: normal; }
thead th, thead td { font-weight: 600; }
td { white-space: nowrap; }
meter { width: min(200px, 18vw); }
`;
