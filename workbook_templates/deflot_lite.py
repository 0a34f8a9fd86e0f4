# deflot 0.4.0 for xlwings Lite: lot sizing for a vendor and a buyer when part of each run is defective.
#
# Paste all of this into Lite's main.py, and add the lines numpy and scipy to its requirements.txt.
# Choose Restart in Lite's menu, and trust the workbook if it asks. Then try:
#     =DEFLOT_OPT(12000, 48000, 500, 25, 25, 50, 10, 12, "uniform(0; 4%)")
#
# "deflot new lite" wrote this file, so do not edit it. Its source is the folder addin/deflot of the deflot project.
# The block at the end is that folder's model/ and cells/, without comments, and packed. It uses no network.

import base64
import bz2
import importlib
import sys
import tempfile
from pathlib import Path

from xlwings import arg, func

# Lite makes a real error of these names only, and only if they stand alone.
ERRORS = ("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!")


def _solver():
    # It is unpacked on the first call, in place of any other version.
    folder = Path(tempfile.gettempdir(), "deflot-lite-466f9066")
    if str(folder) not in sys.path:
        texts = bz2.decompress(base64.b85decode("".join(PACKED.split()))).decode().split(chr(0))
        for name, source in zip(texts[::2], texts[1::2], strict=True):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(source, encoding="utf-8")
        for name in [name for name in sys.modules if name.partition(".")[0] == "deflot"]:
            del sys.modules[name]
        sys.path[:] = [str(folder), *(path for path in sys.path if "deflot-lite-" not in path)]
        importlib.invalidate_caches()
    return [importlib.import_module(f"deflot.cells.{name}") for name in ("functions", "errors")]


def _arguments(**helps):
    # Without these options, a column would flatten into a row, and an error would look blank.
    def described(function):
        for name, number in helps.items():
            function = arg(name, ndim=2, err_to_str=True, doc=HELP[number])(function)
        return function

    return described


def _call(name, *arguments):
    functions, errors = _solver()

    def for_a_cell(value):
        error = errors.split_marker(value)
        return value if not error else error[0] if error[0] in ERRORS else "#VALUE!"

    answer = functions.FUNCTIONS[name].call(*arguments)
    return [[for_a_cell(value) for value in row] for row in (answer if isinstance(answer, list) else [[answer]])]


HELP = [
    "Good units that the buyer uses (units a year). Must be above 0.",
    "Output if the line never stopped, defective units included (units a year). Must be above 0.",
    "The vendor's cost of starting a run (per production run). Must be 0 or more.",
    "The buyer's cost of placing an order (per order). Must be 0 or more.",
    "The buyer's cost of one delivery (per shipment). Must be 0 or more.",
    "The vendor's cost of one scrap removal (per disposal). Must be 0 or more.",
    "The vendor's cost of keeping stock (per unit a year). Must be above 0.",
    "The buyer's cost of keeping stock (per unit a year). Must be above 0.",
    "A defect rate such as 2%, or text such as uniform(0; 4%), triangular(0; 1%; 5%) or beta(2; 38). 0 means no defects.",
    "Optional. What to give, such as total_cost, vendor_cost or cycle_days, or a row of such names. Omitted: the plan and its cost.",
    "Optional. One of integrated, unequal, single_disposal, non_integrated, rounded. The first is the default.",
    "Optional. The smallest shipment allowed (units). Blank or 0 is no limit.",
    "Optional. The largest shipment allowed (units). Blank or 0 is no limit.",
    "Optional. Shipments must be a whole number of packs (units). Blank or 0 is no limit.",
    "Optional. One of these, or a row of them: unit_cost, salvage_value, rework_share, rework_cost, screening_rate, freight_rates, service_level, weekly_demand_std, lead_days, lead_days_std, min_order, max_order, step_days.",
    "Optional. A column of values for each name in term_names. A blank is that input's default.",
    "Good units in each shipment (units). Must be above 0.",
    "Shipments from one run (per production run). Must be a whole number from 1 to 1,000,000.",
    "Scrap removals in one run (per production run). Must be a whole number from 1 to 1,000,000.",
    "Optional. What to give, such as total_cost, vendor_cost or cycle_days, or a row of such names. Omitted: total_cost.",
    "Optional. The name of an optional input, or a row of them. first_shipment and pack_size state unequal shipments, and step_days makes the size the mean of deliveries on set days.",
    "One of fixed, uniform, triangular, beta.",
    "The rate (fixed), the lowest rate (uniform, triangular) or a (beta).",
    "Optional. The highest rate (uniform), the most likely rate (triangular) or b (beta).",
    "Optional. The highest rate (triangular).",
    "Each lot's count of defective units, or its defect rate. Blank cells are skipped.",
    "Optional. Each lot's size, or one size for all. Omit it when the lots are given as rates.",
    "Items with the same route share a truck. A blank is an item on its own.",
    "What a trip of the route's truck costs. One row may give it for all (per trip). Must be 0 or more.",
    "Optional. As for DEFLOT_OPT, or status for what DEFLOT_CHECK would say. Omitted: the plan and its days.",
    "Optional. Those of DEFLOT_OPT, truck_capacity, unit_load, policy or item (a name); or a row of them.",
    "Sales with a row an item, oldest first. A blank is a period that is not known. The rows share a season.",
    "\"week\" or \"month\".",
    "Optional. One of demand, weekly_demand_std, expected, level, method, or a row of them. Omitted: the next year by period.",
    "Optional. How long the stock must last: the lead time and the days between orders. Omitted: one period.",
    "Optional. For level: the chance that it lasts those days, such as 95%.",
    "The day of each delivery, in any order.",
    "The good units of each delivery. Zeros and blanks are skipped.",
    "Optional. min_order, max_order, vendor_stock, rework_share or screening_rate; or a row of them.",
]


@func
@_arguments(demand=0, production_rate=1, setup_cost=2, order_cost=3, shipment_cost=4, disposal_cost=5,
        vendor_holding=6, buyer_holding=7, defects=8, result=9, policy=10, min_shipment=11, max_shipment=12,
        pack_size=13, term_names=14, term_values=15)
def deflot_opt(demand, production_rate, setup_cost, order_cost, shipment_cost, disposal_cost, vendor_holding,
        buyer_holding, defects, result=None, policy=None, min_shipment=None, max_shipment=None,
        pack_size=None, term_names=None, term_values=None):
    """The best plan for a vendor and a buyer: shipment size, shipments a run, disposals a run and cost a year. Under the policy unequal, the first shipment too."""
    return _call("DEFLOT_OPT", demand, production_rate, setup_cost, order_cost, shipment_cost, disposal_cost,
        vendor_holding, buyer_holding, defects, result, policy, min_shipment, max_shipment, pack_size,
        term_names, term_values)

@func
@_arguments(shipment_size=16, shipments=17, disposals=18, demand=0, production_rate=1, setup_cost=2,
        order_cost=3, shipment_cost=4, disposal_cost=5, vendor_holding=6, buyer_holding=7, defects=8,
        result=19, term_names=20, term_values=15)
def deflot_cost(shipment_size, shipments, disposals, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, result=None, term_names=None,
        term_values=None):
    """The expected cost a year of any plan, such as the one in use today."""
    return _call("DEFLOT_COST", shipment_size, shipments, disposals, demand, production_rate, setup_cost,
        order_cost, shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, result, term_names,
        term_values)

@func
@_arguments(defects=8)
def deflot_ea(defects):
    """Ea, the expected value of 1/(1 - defect rate): units made for each good one."""
    return _call("DEFLOT_EA", defects)

@func
@_arguments(defects=8)
def deflot_eb(defects):
    """Eb, the expected value of 1/(1 - defect rate)^2."""
    return _call("DEFLOT_EB", defects)

@func
@_arguments(kind=21, first=22, second=23, third=24)
def deflot_defects(kind, first, second=None, third=None):
    """The text form of a defect distribution, built from cells, for use as the defects argument."""
    return _call("DEFLOT_DEFECTS", kind, first, second, third)

@func
@_arguments(defective=25, inspected=26)
def deflot_history(defective, inspected=None):
    """The text form of the defects seen in recorded lots, for use as the defects argument."""
    return _call("DEFLOT_HISTORY", defective, inspected)

@func
@_arguments(demand=0, production_rate=1, setup_cost=2, order_cost=3, shipment_cost=4, disposal_cost=5,
        vendor_holding=6, buyer_holding=7, defects=8, policy=10, min_shipment=11, max_shipment=12,
        pack_size=13, term_names=14, term_values=15)
def deflot_check(demand, production_rate, setup_cost, order_cost, shipment_cost, disposal_cost,
        vendor_holding, buyer_holding, defects, policy=None, min_shipment=None, max_shipment=None,
        pack_size=None, term_names=None, term_values=None):
    """OK, or in words why DEFLOT_OPT gives an error for these inputs, or what it warns of."""
    return _call("DEFLOT_CHECK", demand, production_rate, setup_cost, order_cost, shipment_cost,
        disposal_cost, vendor_holding, buyer_holding, defects, policy, min_shipment, max_shipment, pack_size,
        term_names, term_values)

@func
@_arguments(shipment_size=16, shipments=17, disposals=18, demand=0, production_rate=1, setup_cost=2,
        order_cost=3, shipment_cost=4, disposal_cost=5, vendor_holding=6, buyer_holding=7, defects=8,
        term_names=20, term_values=15)
def deflot_schedule(shipment_size, shipments, disposals, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, term_names=None,
        term_values=None):
    """One item's run, a row for each event in order of time: the day, the event and its units."""
    return _call("DEFLOT_SCHEDULE", shipment_size, shipments, disposals, demand, production_rate, setup_cost,
        order_cost, shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, term_names,
        term_values)

@func
@_arguments(route=27, truck_cost=28, demand=0, production_rate=1, setup_cost=2, order_cost=3, shipment_cost=4,
        disposal_cost=5, vendor_holding=6, buyer_holding=7, defects=8, result=29, min_shipment=11,
        max_shipment=12, pack_size=13, term_names=30, term_values=15)
def deflot_route(route, truck_cost, demand, production_rate, setup_cost, order_cost, shipment_cost,
        disposal_cost, vendor_holding, buyer_holding, defects, result=None, min_shipment=None,
        max_shipment=None, pack_size=None, term_names=None, term_values=None):
    """The best plans for items that share a truck, a row an item: shipment size, shipments a run, disposals a run, cost a year, days between deliveries and days between trucks."""
    return _call("DEFLOT_ROUTE", route, truck_cost, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, result, min_shipment,
        max_shipment, pack_size, term_names, term_values)

@func
@_arguments(history=31, period=32, result=33, days=34, service_level=35)
def deflot_forecast(history, period, result=None, days=None, service_level=None):
    """A forecast from sales by week or month: the next year by period, or its demand, its spread or a stock level."""
    return _call("DEFLOT_FORECAST", history, period, result, days, service_level)

@func
@_arguments(dates=36, quantities=37, demand=0, production_rate=1, setup_cost=2, order_cost=3, shipment_cost=4,
        disposal_cost=5, vendor_holding=6, buyer_holding=7, defects=8, term_names=38, term_values=15)
def deflot_runs(dates, quantities, demand, production_rate, setup_cost, order_cost, shipment_cost,
        disposal_cost, vendor_holding, buyer_holding, defects, term_names=None, term_values=None):
    """The vendor's cheapest runs for dated deliveries, a row a run: start, end, units started, good units, scrap, disposals, cost and status."""
    return _call("DEFLOT_RUNS", dates, quantities, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, term_names, term_values)

PACKED = """
LRx4!F+o`-Q(1rcs=5HPw%`3=5P$#w|NsC0|G)qL|8PPWAPPJ*_MQPy0AUxKzS*=7R0rFAdzzx9M@9*Nt+e;R0AB9HKE4S60YDDxsO^jb+e8vd
N|aEmdz~)(o!Hq&*K`z`8e3{_Zn`$w8rjy?=2TYOTj}j@UaD2wE38m6Y<iK=z+p;@vvT)==R?~1upD&S(6x|gF;at|4OE8|_35|XJ`_H+DN$03
SyeW~s-%%sAxHoK000000001@*d1kE0YC*5Ho#~AC<eB`HOSvPdX+_1)k7)U0eHdZe3h@2Q18A@pJMI-r@`ptXS_TB>8|bFf}HO6n)G^WuI;9p
rLcDQdFAI;?BpD;u7|2s04M+tD-P~`cX%76tkn|R6iPhYHnUD{cBmUoLaS`4Rj9UXq&|aOZJL#vcHAvu)qqJ`2cR!w5cMP;*a}#(Yp2@S$j}-9
00007JoaQ~o+xm74;^B;8-XtFuJ66?08;jCVBm3f0iYymBG^f$8)yQnEiDDGg_&;C7UvXOW@)grCt6P+^*Yw{8<zI&)?(i7=rdx`V<62;E!owo
KIVtfr?0!#mBk^ENe=8gcf1Fq*+$u=RBa)HNKH^JZH!pgy}3_qsomU5TH6o<LWZ<z#<8|Vp+*}(QI*;>0rtR%04RMmKq+}1+n-H3=H}b50Ai&(
Y4Z(rLjs&@QIPEqzVT03Q4jzEt?V7m%|~_AcV_I-T%6rCP|Pa#u_AW0ZM24}+M8LVi^HjJpy$3mo$rH91OfsCGz0|1Dd9B8G!c?uPg7IEO+8GS
42FOJ01}x5A_#=glM$wr&q?T}gGSLBG}1K9H5nL;H821HFc2^^DHKtrN<B3+&;h5Znt;>PX!SIDo>SBV^+VM40ie*(05oW52Gi99B_cpXXlbO=
Mv`o)ll4Z?G(AV4fZBsVGy^~Y00ThK2vkA=G6HBOLSTlIO&dg~=`_>Or?oXS(`gz2JfV=#13(%9CXylq2u(2!Op^ppQg{k_nmnPS)X?&p0BC3c
0000Uhc&+6znb&+uRLVubsq+^(SGT0*(yyDEYQHy@DEg4P>5j*e(%*9JGA_#NOIBdYK}A?4UU>G4soxmG|%d2sB}_r5&=Hi@nEy;5-`~(A)XyM
YzfjPs64hP=$B9WaP)Hv5ERlCMRl}IRDWuJb;ORW5v-Nv8lthlW<9M%n*R1=P(>Np4@Z36j6{LT)ISQ6e6fT!PHdBja>65E0@<ZzbMdAu(@XKm
kY74@%7+~aINvu6rCY_WNxf%gX;BZ!9LvqrE$yEiy&oBFIopEvV#4dkA?TY|5|1y(S4zmS{`XAABC7Fk33}@$R2%GM<H@>5cKjO{?!0>4T}KNz
w@U?+9W=u(7<u-?&+M~&A<Gx0sg|j$MNp}%;m1iUd(G1Y>9W^TYEW-l)4NeD7@%!AQY7tF6^>A)N?U3t!sO_k9McTlH2{Sl9vvW|X`BAN1d1gL
w$;|8rQT2WD7v9v7O!-#4e6}E-nvmfiS5lb)(IAkwxX#pa-~J7<FEAQ*J&%mF+H^?r%HR@8V*xF2}Y-rGj!{o8Jxus8${bseCQPgK34T>+MQXE
dObXA+eY%kk*_v1t6Bmbo#%f|Vf4J^ZLw85vc*xEY*j`-B-TnVohr=naLYU7&GpTS2GXFS!4*bCKY>5K<=Vv6F>PR+*eUM9^NtrjN4s}dJZ+yC
o;W^=4o&Y?|GtNzvlHVqhP1QuW+|zVE>gM8n9TZF^7VRo8a2h7v_rE~s;9x?*kRUIWT{dKU}#2UP`Ey1O75(t<SkTBYHK>-i|cAESH+jbDscEt
`nyf*w(_H>D@~~+!OmBPqj`?0t#3HsBqUntGbPEi<HN-%p*9eqr@CP!Wc+Q${=o7<;*USEz+#KBxynC9on#DX1cZc|AIFq2td?%WKc?$l_n}Lp
Uky)ZO8-+kKdXoK`Oh_+8xGNu11f%I3Q%COMw3J(IK*!j-8;=2X&DbjPej&_lYU&}G|e;GBk$7>;6dRSji@;+EgyBS#f?O9Vh@e75dN-LOV{J8
CYbrp#-O#D$x9IkRw7($tGYq26DeY8Sq}P6H$clu9!5ISVv1)Rd~h+r)um<WWPT0bi-@3XXHIRsW*X89oR-l3Bz@C0P~_j~<<q?=NJ*+#>Qgzo
*6jK5PNw+DJ}gl}JZnj)R*wa0$X`udKE+Ks%5};$E|Q|{j%44%f>2r&vo%v=32d2}i3Q(X${ku4lbGAj8JzDWK~y-gs!=zY%DPi&)uyEPI7JjS
B3-PKWaP03Tu{^%rdQd=GUmjjXNq*TmGY){V+2$TzNyR7^tKDt$gbwXo9<j~w318DxsB<~lhup~5RSSq!x9}M4Ot)r>{!)A?d)qEmTZBGLP47I
Uu9uoO{kPwj?j5gQlC|X(4>9HVv;-NrG9GU5=+Ae#trv6^QnUAdzxBIQ2wlcSJms)Vdb^c`^<SpkzN?m!r6MF!5(dh7=~eC%T(ggsrR@#Wr%Rd
erK|3EE)4lyYutb6HN3;-(Nh1PwRZs$=^%M?3j<2QtMa<qW@blhBXSWwY|Bs-tp4W3MUffZezn;7L4ml6cBa4=Fz7f6`m5Te%D!U=QtGA_D``D
Z#4fa87;>?xjhN8{p#W=dDHhM=JfQV{SJ7Mqnd_dj+Zf^5Zi>b#yr0@2Gkb2G(F@nAYt2?d{&naayp+cUGsUeoS)S035wa;WHDac=IbCDZ(QC9
0#Lsb`LcM#<+8gDvQo>=KST^fh#-!t{>Q=GjU8kywZ1*_7KN3Rc~R@@FrUprtZJ$=DU$I$eTqB#ID0CY9W1>$s*z(OqbhF;BcBzJDP``v^`fT*
lOCL!<u@`cM2Hgv3Z55G7=|!d%%B_yo<&5eX2_Lg17iA94{{KZ-R)7iu>`?IARiS=5b4E0O*86RnbClGuei3$nuDcUacDS+zvP}NE!s|GGgUQj
ijw=(&WoA$bK>2kc<7?K4oCblS5_m-)R>M_lAQ@}1!2-izZ0p`EWIhb%s6x-Y*A4)N=niyqV@Kjnwe);NoSv0jqiQVscEEE-l?zUQ0YEsXjQjX
GcYRhba!H+uFM-)e|S)^Hlb#BA}KvFMPJ3WLiqkln-PnZt<W`p%gHvc9cnu~uz9blB52mWpX}G>u^l2ckBSl@s0ViEIKjx<ADu)$K%xXnM3fB!
LroI{MHMhmM6@9>Nkv4h4HTh3RK+yJR7nsN1q($1NYK&&O$bDh6-7kMB@G}|6g5dpN;C}s6a^tmMKKWtQWS{Q3rb9(K@t^0Qqat_lm#r*5g`&0
AwfkULsV2iQAEg7OB6~{HAF#CBvdU@F$*NEQWObAEmTMp(liT8NEJv?Nl6hCKovkxQp5vGNkuIs07Qi-P^~P~(9lwa2vX1mC=m%wF(VZrMHE#9
AktAqQWF%cOhiQ`BSA|+MGYzQZqwJ{ZtbpgEesgf_CK~~^j~pr*Ef3c+|g7>k>9364sf)?PGJOrujg2P(bS^9S5{V-Sct(0HeQNq3IoztK|xXF
yt#x*5`ifb%HC443Pl~+K7Bu*W}Vt`yoJJotWiPHhG4lus~)tMcwk_?EkX)uoHLCSHBVeBW4cisVkGjlncD*r95sR@hak!&!!U0?+)u8r<?ieD
)6Ev5l0o+Lz%qN8{GaeGY4(jO(=T%;I&gWCyG3!hi>a6@TqPV%nX95pH>V!Y?WjKIQ#IG|lc@?22oMRvN4=fEJdG!!y6-un?JQ2V;m-903Yh@^
G0fX_2y_C)q<srO0wGp*kmdS9?G*v0%Q7e-kG}b|`pir@0)$kwgZg!b20+1LD(LeRfKsnFl;>xL?bpiCk|jT53%>wTtdpJC2nGqoj~D`A*EVYJ
($xZF*5g>NGro4x^A?(o4wJZ9N-HOLhr<RWG$SnBES?+D+`UAtNh4x1WRNv7rm$Y)_2V|ASgCQ0-+0vdm*ot`ylP6Rdb3#Wq((Hw^2a_~%3Py@
i{;^To&28;WOSghDndzqz<UKL`TT9-7ull~R&{qNNLPSW7_Y5jk@Oz^^YkkzpDz#3lK(Dx)^!<}*Yy0~Jvi4)@o>Kj4JS;7;nwFx`#6#>oW8e&
X#=0t^(D4@2F9I@q>)-KhI0$RtjUGo959uI217&IFsAfCCX~p9!-<{4aB9F6lK-daLWy_U%`SZ$XJ|OC{PVc2Or4kchwiYnmz1>(Hi>Xc4JE_5
!_I+|Io(aaEjuLn#$)|MTmFmk{+zt_QQ4%wV{^ah3cGKTvih+1B00Q9UOkNm^O_|q;NC+i2)e>+yUA2{#Gp)pCK`|LHLSDi4pR4<_;HDN1%|-7
D;kMRbAdCTjSwjfJi}Mnvre*-a&K>^Z4_^oL28e0Bio*Qub<;)xXMl>pHcpTNgqfbcT}Au5I{p-w{Q>*W7!bjfPI9YNibvjR*mtLy=#f(X?&ez
CcV<P>s74e&W$1SJtqRRKSZ73P=6cCLA3PlG$b_B+vMV=fdGMbXD88FjMYf<1d$?!ZriS}5G9g*Bvr>G&=M1kQ$w-tJB+e(Y*|LrnP9Xe*b%6<
FFL_p?fWy~10jsoZXGsTg^-pGvzWB<w4&R9tg_wm$!|gQuCbf*57()db5+<b;}cPQ<d#^=p5Fgs{-!3fJ;HLY12MVe+L0`zR!XNV0MdP#t{Z7k
`z6XnWrdXbLbNKBf>ew0XB&Z$micn5<cKH;`4w(_1=D&M#MsLDJ%=h*u7hg=7G*g*mvK2RjHvFS70DQ`aolJKn8{R=rsC}i6de~iX3%qbkmw0k
P%^jI{T_$_x7ZXxKqqs9r*-o9_0>R~T?~dwoVirrx(5bQt7EC=VErW|M=}XR<fuw14YG^bRCu2qHjEkkpDwsbZ$PvhK@j#HJpRUr<y5Em+|(y$
lIhCZSX_p63g8`>R)QoSXvwpT@1;Z0=bloac$M3%FJ_fuYA(NN&L2Lvl@8{V%e}MGP^#*xFIJ=W%O-%V)_EKQN?5a&zb1>!(Ac3jaVjD3O$N13
-}rUE582=G{G$a>MN8ME&+Fe{z|KtW&gO8}Vx(4(1dw4!P~aeBWTRE33R{e$g0Wq3bcwK}m*d=Xo(`zwe~^H3`A_<+cQWEhKeEZA9JbM&9j3IE
oeV{5&!%HCjjo(>V7`1zhel+ydOke&{l4~~UGJ)DE1`)rT5_gHCAgSvIhiQCs&JUl?SexTp;c8EWT|3htF}{DEhaSr^D&uInIxv0eGcV_dGMTs
EdJC{tBWi+cl_|qS9T3I$v=)Dp{f!^u<ho=MzqLbg)z*rdyLF<CK?$g;yV-;WjOlWN>VBn#8CWe;Dt!c$xKc4F!u@yP$9RTVk1-I1-}^;aho|M
Pt23)u;BAM%8^E0QBhw-9Vs{FjCZ+sR9Tm|nS@B+d2h|=IdVbbT79C9ccO=vi4$kJ>h6%fy;sXC$UM@`Xoe7OSP}~nRWQoSB#_D3&(LnII>^ef
>NQr@3w)>WXKzVwE2CEBS#{Cwtzg65`Tx!Dr4S<Rhr0fMqx3KKe|>VA>cN5g8jP1VmECBelm`A&CLR^07wLr}rYNrbZ^#G%T*$V+uA#TF@uz)p
uapXULJ7~swd|hK;_^tR)i(}9%xM#ny$YNpC|XO({NuFBQB-1Hzni-FJjFd!OV}~#J(WJAp<dH|=wBy@j19B6WUN}Jy!m06|3s}#JVryc0P)ff
6GjlCz7#UQCVKIsaHH*SPhd2Zj4etv^+(oV?GZ#?tm^cKf|ji}qfY<6ZxHi)=kxrH20QWYUq<1cbHN^-VR@b9l?Jq{PD-MiF621^Az1{=NK1%=
P43BpPsdo~>+$eozdY4b(TolSu9moTm|4oUm*20jFq#XR77L{!Ihg@+R_CuC?u(y7kKH1^N+x{e#~E@^zJB#>6q5_9^(p}bL-pbz9pEf;ZlLta
gnZ1zcI7+O=mRHkXQ6gBUKwP=6;016mm>rm%28UHqO2G6=R~aEst!~nIzO#3pRX*+7<Js*n{ZqBi8~xWj+IHZOC}LddaCe^C4+W7Ym!gC8(EI~
e9zUf*K6Swe9rpA=NU-IymLOI()E<J9(T1e(-S_MB(j9mS>e}CD!ez=uAvO4)l`26YS@5bO>&~Lj7OE|98g4{-j2fz_UZR<`{*{Bk}V3&gJyC_
Al=!)W!-`}Gn-Ca0}UD@YAqcr`_{SfKYse?%i(QXYWfuu9$4`)DS0AaSdBkVU#FY;tpev6su0Jw6Dqy??|Kb;pLC=|3WqQtlSlYg&%UD7qNW2h
#OBgi48$9^DXTcx)R&pjjDcs1(H66&a-&L0)S`&l?P=m?l(nf1?G5HtqMga&zBieTQ88*{u9Z)4ca8wg1WmN7Xb)#upvsdCV3sh7qc&5xv;qeV
Gm&pbC(qYeWE5mnVz9_CjPSxb3@~WrNw=cBhr#|k`(`hqJocE4w)w1*!D@Ti)kE?5ZmkvG959vjtd1rbiwO?|s<_K$C`#_`A1tp>vdMzX6WX<9
AlR`fe%$E{Y-L2za;m#sN~ZrAs_f}X!flsg1}f5&d|a=Gr8V^3XjD~*J>`&7X*dKky_DJchIf0)87O<Q+#_+4;%54t%siM~z>_%52f8pDw54RT
3P9*~Cn5Ne;z|um8&CX~Gut?cmfdUgp0fU_sY5#u$EHC_w&jKjbHn6RI;M^;&?9kyfurJ#F;uOTyHG%Z+WFNps>|C<T2iwyq(r9G7>W*IoA7$|
dJY%3wCS?bO!d6NxuFUy;o(E5qRbTW(z#csE*Q}&T>1Fdn$iuSjfobgRrQ`_)DtE-jpZqv%WXO5HH$)-me*Y4F!=qzAWzJI{Z=3kPh%v*{b2lM
^mg~NK%xRBsrdjY!N6bxWsr0kdad$h{=z?2s{cv2MBhcwV>DPy!+}*RkIae*s?`VI_&kPRZRhaBdymi0%WMjvKnPM02Vh7fHJ?yd(PV|FFo}x!
cP;BY2tI7YXlPXle?anTgcqp}Z{mK*eoiNEeCQHHTT<9kq1Z7-4yvrCO-!-LKaTADzehFpQMAwPBd@jbV3|@3@Ke<v-}B>#d%xxK2AE~C2ZS<7
*Fl2?Qh+N@J#Ei3p+WyD4#;6UhKL}LNhAPeEF!xJtV!H9qsP@WZ25n7DS(y*C`KF%X0{n~_12ZG^5Lnu%v6*KkOZJi>v&=Uh+=LM6D%$P3Oml?
iWGV1{vQW0N7v7<&?qw*VFCe}L`3!7gCAK|VU0Wjz=h`d<CZ8I;`R^v*m=Q&3gybmp5@OPS3mF2OUZF0B$9I6B9$m%`dkqxi5w5>^-$CwpFLzo
`3r;hpV86ho$z3uUE~iBmi$gU84tSf`JgVfaet3mmm{ce6HT_P>27tGRgLx?H7O~wn3b6VB=d4Kz@v+&nIsC_N3CjRfZI0p6zzF?9&5*kJ#Siy
PNO{4)&oiqIS9xggdT>eF*aJ~4{xI@=YA{rRC%8zwBh)7ZVE*-7ig+3q9Pq^CNPz4)^EO#&E?_q_2Z5IkNUqd6$DmzhYx(y(E3}~eZ@L_%Xi|c
sw_$q;y!MS5;`E9+yX#Xa-m<g7`e|*4c@1Up#&7D9e8^9@9tdAh?Mzlp5CPjLV^_rJ~MQ;5A);SA$eG>5IF#meq@;u5@AWIKs%pD`QE7QtDcQF
|Knlx{k#4)e%_bwtx$Z~;R>D^`t>o(>qu6l#|A2rp>OwTw4bie#<FHI!f{N$R}b0xOoz!G_|7A*);T;Nwfbup@#+3r<nKx8pWg90eB7fWSkf0#
aeK|r9#@{d&)<PR1?^6%%F(H8w2c|vUuLyITvZq;)My})6*F0FnnzVdF6n|*aLOq*H4(+?+!8RbiwMVR7Yb=WZ%QeIVJ&OxPOflNPExCg#`Ak&
PkX|%ja?uhF=FKjB~B%0#(yLEr*fIM;OyW*$=tJ*GE6dj(*8+`Bl{=37dBGFcbcXBS>-ctTo`CWf(`*i0B>#`l&-Y<p1+y{0bRudp&;0DU>F!$
9u6hPJ8CE=t5X&n?&Oqe2uqU1m5T^q1EU8q$)qLwaEp!DujrlmW@kSS(JQ^~dOz-tAI(qD-O-$9f%wKpF|C<L%8(x=8B8tz84YMG@W!$T8sX?$
!@de@RzSWTd=)zgXSZHMUlp|L9sUrIQ+e4_VghVGJ2Ozy(Y6rZ355=CuX#T3-gw+bY5$mJff#0Rh;t(}L<5Z`lEjg6Qo{+Ap^A5=Gig$b4*?K*
aDynEC{l=*^)GNdKb1m|CHUqy&Cp;r1&*YN2v8s1{zG4qIz;<oLvxOyaH*I|ZZiH-jYbdXmibKrFOj|4i{U9Kpq@I-y5>+>iTa(k&L$TMdtYw=
A2xb+-)b4~7bMT$;<@*XF+5h!lgZ~=6eP8O2KGxfA#IzGnHfe*TbB=R<}CI&CQrgr^WSuWx7NBQ{>CmD6gJ<TNK{6*zokD6-0n@i$(wGs5&eqr
u|efdz5J(8bbjVZ<`0r!@{B}SLO?LiZMfN`8$T$uO3ejA2cu|o-^Lu2BQvdVXtKU%C(KJO6Hys@1#uSSZHf=7E6I_cfn@N>IPt&aLsBEAStqY<
2FDer!<e6g$uipmG|vM}@(OIg>@I~eGH0~NQl(Xs6cEdjdgHB4EGs5XYB--}TxO)=oOCGM)Z7?~!X2vKR9O2Z-+7WBxB&Y8ia{dn+C#yv>P3|l
fa;plEWDIrxx+fJu!1J8>Pttue(nv%U`)dJ-O=cr#aij>knTr>I4TMtZk`!a&hOj9Z3seW6w;KKJ0@rmPDL$6N49C3fK*Kq<3l|=GpNv@(Dn{N
K~O?v$pWX1?Ad-#%K}tKk>sNm;YE4-XzHyQci>E!*mmRHv7X0yK4*jDvUf^pM?PE_P*jWXi;3y0uu>H+0%{G83X~=BCJt5`OL@vsc78GUyC_@s
{7c;)C%J7#%(;wal1X<YAdXe-wf1b!7{)_XB$5#Y$}s}QcH+n-S+w;lTgT7cvs&LE0D7Rt07PIxND_#I!a@|e7F9{4(y;FuO3?J;$wO<7&nfts
1r<BC?^a8200cy$Ak1=<KGOn|7+q9QL2gwXcuF2s-s>dBr9i4BpzsNu&F5h-t#Lr_S)j%}a}0lfjwp70CVXNNgjk0SF3yHnh{3Yjwk1W7@W8B6
Ynel;`tgQL^UU=2ba71kD*2Fs8#OixS%kpSaQRFF3Q0nUCP~oh(K;{D2N{||tK^CKy5%#ANR_AFN&p}!Bhx&3*eAJ9x3So`lQf1-{I%o!v@PC!
;&b#@nn;U@Rhu@I=w(S$C#e1s=>h~_mUYW1>cK{eK&<MpLamr^1Bj<F$-&DBBpnKSWj|E|Z6t<pPVt724m^-3l0-D)ublu8o>Wc%(ZDK1C<<Wr
2e5WHhRL%tTr-^ZkurEWnJ4MDQT5-G3wk}ln9`olR7O@3h4mf;BD#W7cA#Q+lWrSQ<4Cd`J)z4XR*8T}rAGHMZ$yX&%L$pWo|EN6bg(O?xKP6f
E^3;WKHSq6mhopyI`i=P**Y-g9i8I2Dnde-CWxnRG}O`1qG+b5Dhcw~m`>JxzPjLdvV5|W$vk@BSScZe(~OE$E5UL^!k-ewE(gv2ckcNoj!!uJ
=xL#}V+IY5Aq`2Z^G_~2{CxcR8Z;dFI2SR?xck^pdJxoqH;mW6p1Y`Lrv`-_3ujWAiV3)5aLCR;@#2Zjy=#KxEtN2_N1-vhwwFI;`ecodS>w1;
dwacNu5>E`_m+#K%DV;<`ljAqtfnABxv9FT&55ylqQgRvtc<gUc_?$`CeewQfuwY(U(o7xKGDYO^Zx^?OZK-Bt{h`SZbaQ7iQqE5@-DIjOhZEP
w_y5ZLpTaiRZwQh+R^OxeJ&_Su$T3W<9`IX?Q%TaH9mxr5{2%w_;ANb5jY{0DIzUjGHmXA8OiRCg{C~E=Gdx^HOz1v<*d$RFt~ZRb=otLTrhH^
5x1xJzKABACvg{XW{@``z)^Lhgy2F4De_uMj3YG+MhY>NlrOXnJfJXnq0n6%X;lIY(v1gndpS7=@jCSK#pz3E=Og2<f}<im)kO0uEn&dhGTlbX
n$IFFYvGtgABEbNwv(U$99VV0>}l3T5KSf|_n*J*i21nB-5-NA-yl)F-zp0q$@Hs5jIok<RFUCXFr(0oLFEEqqL4}o8+BBu8q^~c_#o#=2pYP#
pQYhML{G1)fFt=e(f4{&Myi@mE~dB6-@6j@wK>p7uO_hl-pL{TvQ?;@5U1C0>}tQ{X)q-+`po%e_o%u}4g|z$l%I+zOPeiQNk_`yU%zL@?DE|u
a!R6_f+i|SsThhsP0tldCB#WDCNavM*I3ui<T8)0eTyRbiNB@P*!ty3NHm|_kNIC>K6kt-TuC3-r$Ik~eAU1k-}QtraY6*vzU+8HriM%j@_ZRc
CGaC1LD^%OKRd9H!5;ZIPV!UXCJQ7xiF-zzaON~ESCn^;8iR8+N>4PH;-B~Zc$2Ku@8uj&yt5eY&zc5J+9KPrzY9+wAG0=aYeuBs7e?WjcjLD&
p~Z+()5WRq#k~}R_&xsj4I*=(i7Mm`hBAR5nF1T^4LAOLs+nja%RCfd{-~o$mSS);cofnXzM`iB%syx7m}TRlJat0VYBQacwfRfC9$xSiF)YkG
33nxGTp~)76Bd$>U}QiD(pMocD2?sub@;!(MToPWuiZNVY}pk2Gia<5Kp}oiGH|FAqM-2IGfT4DE_g;dBq~m19}X3l11r|8ByRH3V*ZhV-%O{G
c&wqQZ>tTaY=5Md(DW>y4be)qC!{e&eL8SF6-Lc&Sal8~^8FPKUKN!EK0+B8<2XhFAfaVAVms7U3f+)qHjdOoNgMSNpV`V$?e4nirL~)ed9OIP
y7OHLA2`xeP}JR-f?$$?4I9x0VYqg3jPX%1dV-e?n`kAv9bslnB8fgbn-czHL+QpOv?Jwi)u5JH=C1N#f~k`w#2xDemS$2gxs{(q_NXA*f)W6b
ff_osUqBdPor)5f&488{6Pq~78Zww!NX8&~kY>)!9wM&<#HTzH)BP?=+J>=vy4H%|)|@718GJg$RXQ#h&r4Mexc%w{ogTBG!(JfQ(|RzBL9J@!
_1f|8#-_1$6>I>w6fZLf?us&MIY<yPcNqcsH2PK(LnJB`kV1{XJ;gz#!i@FThU3suNM<xBnm$LfhfW+^5lr|6rpiw?658v#X(64fP%JfR1)Ur$
?AC-Uh)xHs*IyroiZ1;dwJf6%o%X&r`B2PnXav0*i-+mMzBOgc7~{rKR=v!IlGLpgin=Xo6mIG@G!inElyl0hVu^!gZpFtu#^Pd>m_cm6q<6rT
tVOqa*>zA=$Ymgv8ag&^#98=H&B9QL$|YFg$9B8WRg@8tK_R*9Y`*Trs=6(7JRDboiG5g|pGK#J6x!@&^O)hobKIgs7F3w1Dm(L=EW(H3n<7*=
RjO>jH5Ahusxcpfg&v}dA)agF-CvX6CyzQ-x9o>d)`}FLWIlgs;!NU|0b}{Dun%{0hywTEEo&I4$e<v*t_O5J^ko$V4asU+rAJa#iYqE$z@Zwn
C7DLD^t=woo#{}7o{<6|j4X&^FPM`ueEofl4dps<4oJSYzvN~*I?8h(E~9kMNtSm*j`2zQ_iyIIX49rn#!Nz`dg|y;5b?0{xh^N2FVfWMBoDVV
oJL}&yNaC7kFy(_6+`r%tD7)P!k=A^TKt=)S3&07tgKnD7qYX-yX}QQ`2cvxataz6rKXArlh8g9i<Y4AjNFZlXoNCOonH8Tt|<PfCkP)MKOSsP
brV78hmM}v)kLwj)Kb0}8LFb1K^$tZ)^9yr$BpX|!&qaQqQw_25i31O=XIbZgXeBqkc#SHmi?u=n8ee0RVtCjoYZ$aP!*)&@`=V(!L&5Xj9Vzy
Lus8IX2&{SnL^sLXkrARyQ`B5$xv0tFs2tAE0*@Az30m(+e2Q1UrueS^x3JMjKc<Q2#5rL3fL(fxJU+PC06Y0^+W;~v^zK@B#I-eFlVICy4ggK
SWFO|-C%46^+nraQJ1m9Gxn(rJO*|a#qyXHZmP+eh{UZFOt%epJOl_8fy~j2Qfer^!8-NtIs(3M;OG}a$b}uM1_n}S3MaUE3?j>F5U9Xo+&&cN
=ojCR_bo?p{K(xJch~Hc1}Ht?+G_}VnPo=aL+K;dvxa7n<zXa4ukluV3y)@0a#JF{N+pgIr@piBB$hpTr+Fwrmm&bCXQF=H^noSTNzR-{-IH}G
YsV@p1c8U_MQd5%4#@2eG@PnXwBz<Dj~!Kyf;PGxnk$zx8WbdxNQH%cVu%fWwH|+OOFwj-<YkPMGi{`oPWz))o#?91>9>ifU^o}!y^?Dg#0vxM
VDk?EhZrt1_Q{M*3UH$9EV4mCcaexjrMf<m7YG(dgv~#lFQITn$B~&h92r2vq9}=rEk&NEU$-r5<qVdS`aP+sN7kK|zGGFbMQsTz$2};3F7sh?
m}?vxg@-c0_KDt)-C8FZt$uCpgXJAsgW2T*NqFAWAk%09NP$R%K!PNbj)Lce*F_iE+l^!$GmF9yU8#q#zcDG0vsP6^1D#k@r#&zxk}}3i#=hw;
(6w}>Lk<K7xd3tmAPjRUGY}Rii&MJ3@K1N{+<DdUp$V@&_^!)&_<GCQHjSpDjgcErl><V@3nqTcrWvEXkEgI{<iDW!R=tA~ibV*H+oSdg2_|%b
PW+Okjrd6~&0!|<3N&@Sd7OlbRD;JcIyl7_LI)Zsoa`lN2Ib32Y3dCJ5lm%iec!66IAhfbT$`#m*`bB$kzjBmFriVMFrA!*8_HLkJ7w`siTB1}
zk#nFyyssJzdD(?dDYbsRv1G6BkE!3&pY3awcIIYiHi*UwC*c4WzpB$>u_<@(hP7N(A33JRTLEv6b%J5v=p>dR7F%3F#%N74A4PPlG7ASG}M$;
RFO0hRS8l>H5C*UB`{SK0ZCOAG=&XS5Jb^Z#M2Z6NfOf$0I<Z&L{x=AO$0<z7c08A5qoeo9_$ciC>FYh<RGn&hHIZ_n?D8_6Gc)nW8PQ?G+mZX
qM`Le(l|OZNKsKUEC{e1noqRR*l+Oe3+|v8a78_K$}qPdtHs2gWqjX_=N*|R10ZTe$snjuH_=d9@_rn#P7=+?DEU^ymDmOsR9&ztGdf-CFv9Ir
bBdtg&7O;Po)S3|qr~MPq3EY8?Uj4Lwf@z?u-S`X99md1l8JA}Hm2Ln2Fb_~yz;J7&QM9=0G&ZZVyF(`@ar+@Ti?E9wu;i*(Z?-{+8CQP(JpB+
l>*$R|A5h~#{kzDk*8BMG$me`ah55eyRpv8fwNQ**U-7fvV7^RpcQ05R8$>Ca+=TzHRWbohY{?`X^5Rl7BiO&n3~BnrgN+{ta>$2HJ38j5HRC0
G13jjw~50pv3k5}(XnFCw4ux)<)ocof#{N?zExM{F9lO5a_73bW!T$NEL|?BzMQ3^<ZX#0tubW|VjNVLE`FW!HKR145WQu=mpVLe6}WAdH#ls%
ig#*?vrP30m46A0H+m(<nl+V7Rva=Yae(vO=e=+w;vR#D;;q|Tl2xQ;Ni2+P+H9!X)ziP2rA<X{Z{m(E>g#${O1pQ#Eemd=L1)!muS34q%Bbw;
UX}3dXu<^|Fq6|GuGE!P<QE`G48kmlsYFYVEfZ;(JcI#DXdaWK?=$asq=Q)G*r^?-Zz(ekl+uQs=5o^f#%dH2NTN3O1d<IZD5<>5pN{$)in4XK
Lss<?L$6me7;w(In#r<BwAr8*R<;(LBq!1WK?#`x)l{$}Laa#0T0wgDwuHSWKr%p3fHr(7=ct?|2<EDV0YT}X6XUX`(X|lOTOV4U&exs!;W$zf
eo|w%XU}@>B8Z8;$*xIc;p?bq?w)B0B$hQyaDgDk2*bLeo`ljusLSxHNKm0wTbU74Y*b3gUgJE5DLaMimnXW>o^zE$ov0%WNcoua=)XNJJcP(#
E-#P56_c!pl^CH^`J0~@GaPyO){gt#BT#WQ4G`msxE_n2&6uYoLXQW>GA0+<W}9AiPnu`XesZ%~GJbBA_tU6(G8_F~bKwhtX=N@SqmiPvHwT)l
5l!)zWeurZr64k=QN(04-mdeu;S-?<hQj+VG8OjcvLazVe{aJEQ=fDxG`^K^*0;PcAQvP80VMCiuK5MQ8og}lg&K=FxJ0P6r<n%6leyB9Ac`Yj
M>P<0>?P)RgvMtbV1l;EU5Sx~)i_(T8!-vy)g+puBS^NKB4Xm8k=w%^(b_Vc%&8J*A4T+P%IxzG9{$~HI*N&cT8g!si7f8w4h*YBbDi6G;LAJZ
GH({t$jW2mo_94tOq6le+9gWVO59{C#soq~qh4T1aH*L0k5uw6=q|S!5fb@>dvw<+jS7a}lsRk*fdD)WjKb7++9;sXRG6gLj`EJmJP01W?_Riq
lU*8@ikao*JRUr!Jm`$pP_Z8w!Bg_coeaxWAy#-hweT{%$wDin`5*|{`Ij4InJhRE+2%0zgp;_mZdYZ9lU4J!Kq&2Qq*2cAtANpbi5#kM3A$uy
>0IY(6smGUiey3Lp-MZ60^-U;@5RtljI&ojRh5|r3gQO5wu?pDvmA-!QBJuffEhqEtF4L)!us%{p(}l-ypbRssizu4z$%D`NR*c~#OjZSDtGEO
2^Mh7?I94R90npNY*;cY61eE8T{_R=@ip&R;d(By3)U%v&W57zbsrc#`q*k9biCxrjM<`Xl-rbrN-+i+7%I5@*(RfpmV%*;62)<#ia6z)N|eBl
C(O)64G34}JfQqAH?2q-iu3BfUK&bL0fl6JHkJ=5Ad(=ByY;SPIhzv8yqGi)p$L)Xg`_CJ4KPWE3r&pG7&L<AM795z-oty$VqQ<L(p*GFPm*-O
?LWV_5%tLOeT!Id{2XS_RQDtV*TAP9Qv-pP($uim%Dmo7%agZPJ^@q{m8m<?UXdshkQSDpJ!kan$S6mVMYZlN5N(AK)lmdSa;Oao4HqH+;upGH
Uf4h?3qOTqX<5_zts-KlHpW+B1voDz+Le>krr9ml*iaH6Yz#86$f)@sVg;f8N(TwQZC0dBqO>%svHkQI_d*2_D;=LH>!Aq}^|GW7bmwo(KA*pS
Zng6}{O3P=vn-z1%JKduk%xA1tS_(Z^6h%Jr>cma5*`Adm8&4C&p(H{@o2B3+=Y^axd^_)^?V))DM2eLH0-L+m+zOqT=m5pODSg-Beg%kgbF=>
r!6}uJKyE>*#PS-@IgO+EuQ~hPTg@nl*jv2YD7GI7)EL$p?c5jUjC!6&U8Q%{C+AtN&>-9aV1bI5QF_?2E>1N9_9@p2$UL)x2+kg;V)YW8FEz|
Sv@BFVRP#ju2z{Se}2<v=)N_lXRYtsE#9kpeA1f=etwHQ$jo%-UitecdE2q{=yDqz?=I1@>xmXWghTqsw6u%4XAcuDFV$Jjp9gI=!NO3EB|pH4
l<^_X2<}*&>-#|;hvyq^2BVJu!oe@gDLWJ)iiACzN!|$rs=wf<QKj>Al+lOxF4SF*cnuJ*S0?Dm@A04N#bp2F?#J61aI{f^c33fQ;!ngZsPY=;
BLx(S0-A#M&zlP0>ypJ-n;+_$QnCB|D3Y|0UVW2PJ4aWPeosXa@XSbD5;O!2+b!xh=0b;6MH$wU8~xfkJ)=HN$)Llp@ZJ}OIhP-<b(Fs^%jBHv
J<59<lf#b=Nz}@d^5^1f@Vj2}@s6e=kSVT(5HISqupva3{`*(|DM^Us&(rdMm+<|W@7gctrrfh`B2{S?0zC^e&&_U$P3G>a+9BE3idlb{7>a57
!@?2l__u_>?CIZ4F{xI{t*Bx1lpq`+l=k7%`+wO2b*S|a7XuA>$)taiRR~KIm-jtb|GV-3cJF`I2jG72Q9c3xud@{I9o_#%ue;toAIINyhOQXG
AX-o8NNX8KMFSAlsi4*rt~q8n(JiYiNiC!niJ44mnUu_AD<UL+Lj1(89y-KjAfbodar;Vsk4Tq=%8kRZZH%25h<r4i*@LQ|UY@6+>dL~11@}`7
Am#=R7+egrGRbQ*3J>_EwI*sJ&1m$=qu;^3X^Ko+CXk4jEuGDym^$EfIJnGHSODRIr9jkI3wg|ORT3mOjliTRk%23Bk|v9D9at+2xo-4Hjux$E
hZPvH70uy_I)x=P4G{|H%9<&4mSnb$W@KV3CmS>rNvu}Ulcso24=v8zVgLaMz=}deb#pKYm3G|6BMd4{{973_LA1(*LTOmzv4?NP-^da8f5{=o
<@tMD1}LsS;g9iTQTTtCg+E~k5fh?jKT__epX=!@d{?A|?P0=`XaFjlqyjjffMMLqL^o7U@$5w%<qI_c@~x`2@s|EPJ$}l*&7BeMe}gNB+EIsa
NYMkJ$n=tf$}qVJk=oN7SgcCsN%5+zi$RJ*ROWtVDaGR=lB6*t>C7Zfq}0(ULI%T03zbrCOO`jL@0y-1D`~t<zZ1E8c`%2P+h}S3bFChA!dz{5
@_yD0Fr`6YsE6~-Vs{kI8Ww`3>qZfm>&x|C6aB0t)ie58HlGhZ2dtV!HByruOZQ$<UNJITjWK^;eRU8O%~D%T&7-N&jx(hG5ti4^$<yu`)}ME?
;N2SW@*MGo(?p>!Jr~zfosIPRtAwMSJY9D4X`_pkJfL6Mc#+54qe;k!Kn0e=tJw1?-%iwA@p2f57cZ5}(;Ub&r7LlzDI`R2{@(lOaBDHto`0S)
W6xiERxrQ@Ik;jeObIyecCcZ{i$+yIh&cj)lAu1S53gra2Wyb=A?{3@ksJT%xlkmuy~v;`&PqZXnlM3m{JV#Dx7qFJKCnrb&}In$pPMa)T5Yc;
=DqY`$CC6PFrZ$OWY9{k1PlrHJqZ}14x>c;Ev3!tU#|_Iw}zcW{=1hw(4&}ow7docq5|QCS=$~fyp{&O_TGVY?3(+Ef(1hbC644*xyHfNapG4(
LTe^RT{g*>l^S|1LWM)wX47{E<<6V`ZOoi!-_Qrh{7V!~_CCC+JR}PjN85*T^dXNaqqQ!YkwKq8);+V3423j`u^=;jcusdLP>+;(RNJQ=LAdD)
<Y17}jvdU_6+20C@Isenp-;5}ziMLd(%$YGhO$c-T`#t!ENa5UiZESBlSvrOZzsVVPOml)fdxppCZ@(kQqx^98zxhxRJ7=8I!vBC<eb;8YR=Cl
t~R2#?wwX1_wjlT0$!Gs>$_|U3Bgc7OM|UO8%#ENN_5h)4X$FABBD#MWi&)=jH@)QEr`Iqh)#R1QcMaXSQO4qH&?(R#@D5_9U?4H?R931o=oa)
Rc?^Hw-U4}JZ6zvOj1hIme1v_Mk!pHphold$StQg$XRHz6M3~_O~M4v6{4=XVgOfRt_?+{q%|nPRdU_{fK+=WoRg6plDS(uuq{BS4R)Pgd-I||
cw558;`{9o@93p+v@w&H+|QFtTt4#kMDZh#xTZ2<V3genw7pC-7e>d@G*^r~j11FJ*q5=&Mw>k>LDO9a%^6Ux%`|<JWvX$ge2Csm>v0#Xl2Vj3
!Pv2)K$^{t(t3j6gEPg{lXsF0i`f@J2u|2%wZW@YF_55el3xh+N$tLk28ok()I~<tyia*T$mi1vvH^idQlLG+pT=BdD<wtL#LiIcnQey&6DgsX
c|%cdvva>3lW0E{)FWsiZ&GdV;n#;iVahPVv&ivR*G=<zm^qOfD4oQZP@&WXD1{-1i8Vda_$C^)b9EKGs#jBY6&EZ~t|J$FYYr)o9S(6R)mEAA
NtTw{WH!OCXbggDR}ik6!v>74cxo8N+vd=QMFtHl9VT3<Q(VH@6CpOl>@6_*o1_X-`p&}r%G_yq6L9CL9@tsrS^X>I`YnnS)pxWOQ}*>&epAs`
9<ByS;jhY0E%6-C&pyUST91#yN<Su4XK(U2eEiy4L?suKZd}pk$H_LHZBkWEm1eu%(&Lj-<|ekp(OGm0fijYgBnT5#l*=khhIq7Ws4O#Fl|rFH
4i0x^wj%Lzk0^@v-8)0O@Pl`oHEy>@tv0yto0VS-6JezrZdfcbt_+wx)y&i#STb%cQ9KHZ5@wRT>6@zg&X+s0)jZL7S5vr_gUXDxsUsr$T0#)a
g$7HO;}0|u4$cxrk5&+G!E3;#gnEhA*P^;MjSYO+^Eo#YDD+8$b>VXqXSeNPc9x9;OiXOtMe915=Iv4|3?I2tjCM0|^b1CpoYOrdFdTyx(+o!d
e5WpynOt@hL?l3vjwOql`;$kNma!wf*`?@N#~)nlM_k$N@}wAi(0(d34lg>?eGZ*Qmn%Ivc@$Bf1n$15{JnNfMkws=c4x_UW#Y0l8QVdV0kmuw
HwAK}VP?-(&F5i8iL(-?E!&5DMc}fU6%46nrJf#Lvvz@{doNYyag5WM)ZxnF)77H9-F3^(t0$uDxQrta1z4`pq-vIWqc>!!CB?1MsE@8Y+P|xc
N6*fWE3B?-fbll<+|oCmU8}xj%s^Uh1j5m|9LO;%F((*14$0BkNtkd})lk>p-(4%#Xi1n&s@pZAUMf`YQvLbM1hW&Scc{K$thB7^8N;oYQn@VR
*rP+wnXv#)lMOJod52dd&x{dRTE0}bP+3N)?T_Of>}f+Zq$I_FVVb5bcoN}AHNi~YVsh1+Mn@h545u=|&MhpNH8U3zTC&V5scI|O9!xb8RMb87
U1WX;__M5Oc(_tMB;U_GOk^Z9FH8vpm#!{xuL#JSim6UsJ`?rtUAiwk2$RRf^>ONnB-6<>A40u^uYOS}PpR`>z3bD?{d8#65#%<!EQ#M<#k-%B
#~yAWb4wnyXUA>@2s>s2Hwuj~EnOxxg*X<>C@8NJrK>8}GZuiE!}-<d-tsk)wz@?wmC}QGopo>>?hc^sQYW_&9SHDs&zXT<u(D$%f=js?FK5n;
7EH`Iz&2tImXKq(ft>aOU^QxKJ?7}dNR2Y2pJ9^GO2J{|p06ngCaRf>ASehKo}dePV`mOV2)=(UUS!gfaI3V{XA-yb`Y<8KJ=Uai(ope*xW<#p
0@oSZGL@NA>$SeV>C3+r3`&eeKdLJE3DSqa^vU+5r5OIIViQW<9cHuyT#QDW<R~RE$Hj7t@5jR@9z4xN&T2>3KFun9xhht?xVCT7LdWHfw4Y`;
HX-z~Jqq+AKv>YGeHplCEI7OUjQyE~jp4i@M+*pHhK%4fah{Jy(0Sr9rZGIRyy+|J#@cDCeYDO5Q#@cxlr#3qhJ3B(uHWgjR(=+LJIJ?jO?arD
IX4McLfM{Mc+&2tg*z&npO|yYYg}H~E*#GJw}l(eD4#D4?^e_H=TV>c+aD};(%Q?m;X^D$inemJI65CCuWs!wrDuM(@o7gW$7zlKjeGO69oD;O
$=Z0Bc$s$6(GpoPVO?Rw={=>wZ{a!JS?w!R#axFVO|fI0Chv8oa><3P_!Bh}u~IZNGB99zj61bmpQi_w3gUE?B>9m9<9trpMC&!>IAFS8IAZT5
@i&yT&d%X-vp!2nceMOmP5UOVg0inEBF{<tEpJ&-dOrHdP@B&sU1i@t2t)$)C%BH@d4BKobC*fiTa2CAg!n4$UZh&OXWvKZl3$I6N6SS?0uG?n
sS6Iz<3k|EN_+Q|0$h?SE~@Vx9ddB9rp8bFBq~|dO>W9m=!W}BS(PyFOTO%FH?P94^BkGv(Sv)%t1{YVSaixbKZ8??vU9_)s$pWilVterHRL%`
M2!11S#KV*<JMw-hpmTqL9Oz<i=IXZ?u2-Bhb#NfBN4;ZszAg`>u}TmI@IA}q-Rj0JISpmYU;Rd`Yq#JVop6?e6^f6q}uU*fo|~8MlPa#ee2_t
<;3ViS7I%YI!O)vC#58AvIdq49NAPH+)7b1%+f=@i;eH+ULUJY829S_3r!y(!S{C^Z8}S?{mm;axKiQa7DT#>1ss}^Z#SP`nzN2YYNDlEp}UA~
Ow2~h8EF-`WuvpcrUSLyC3s7;x6=~d-{sCJimCPxvtYI38uWSE)G=rh=CxWLbLVc9T)6Rl`mVaZobB5V86s5KV8J{sF-atwS&4h=<l)UXFdH^C
vn$P{2<|kNyy`fLR5Z55@TMbyP`1hJCo54TK_#!|`@Zw_Jf)Xn^nZx@r+HFNELiGJN(7(#8sXGAZ}l?|RmU54)%qFm;@xRK8HSU~QliG>cc=>@
6;yV~XzEIQ&k*5TPA{&S(s{^S_j6k89izYcSC@?MJr4QAKI9etn!q5Ct;TYnff<qY@}`}6d|EL<KbI|=*#eqJ&%?5njrrD7V8Y%6cW#0YsmH+k
_4jBLW#3)1wW%H68{S04H7~1(B7nR_d+H@g{Fn!9l5dr=BjaV4I*rv?*XLPWb<@6$EhjsjxoyNqR>m_woC6gHk%R5_<7m^P&xZSDHWJg}^ZCZZ
f~IWY)$-`w*M@vcD4`k7;eeG?H{C{;cRzi#t^4W*9?c30r+fXSqOjA2cANNf8V1@Hg2J|cp_Wo4Q@e~YM~d^$lf;^{aosiduXFF(_N^A-LXTik
eH3oqj3h@GweNbjg#y+XDf!D1WouSuL2=*Mu6RjN4s)|o8~ySeXA08uW;eTM+qZ3fBstY;J>HHY7c~M!Fy%e;i)%dJkz(sjRFTI2JTwUmmh^Ir
oj0{|SPW%><6hR5Q)2~Z1pISuQ52tO{v0cDZL9Nax5ag7Jck3^7xyo-;1~URBK&@p$8bNjl}<>6`@LPQ$}i*7rvvJhe5BF!-b@K@t(b`%^RJBU
D#hEj6~g;n=jARz<VEsA>z%Rl*Ka7?<}jr~=k;y9EfJkpitY7pj+C_mxJ8AT8OdrFtkvLq)JgcVmh~?Nx5FLJN&P0SGOTy^M)tOS_`7#3Ju3_|
>GxjUvaY>4{ZY$~?Y4n?`EzY$!yNQ&0?t_~Z{E3YAbMnb<&ei-a~1s3n;uKWhZbJ@Upd1Tj{c2JdOX8yqEfqaVCSl$#!4>zIOiOtm8BlvryKEI
zQ3cV2<|T3TA1tS+tY7!>3j8Vko@bzp7N($l}35&JGSBhGM}zlw_9hP($h|VpMSnnsh<&^sJJ2gHIu}gq0Tqqgh+_M+vi*PM-M(9hp%nF;L^N<
wHf>)Cg;!6@));vJnWJTGQ#teqtD&N>ju5YKPSV;cEk^5<lUU4`(zYjsiJG(vhdfnVuBp)&AH8?DrHrqi@<T=T$#pNz417e>GD0XUdfD=e#~o$
d$~_e5lLX*<&*t<8L!KJC5$hI&cN%~v!`nY_VQU5V<+%ve~hwozs--IYR~W2m`EW4TJj7SqD;u33Q#Ev&in^ttzUl4j?)k2?Vz8Nvg*0fyL#{8
c(nEC+W5bxIqjxefm7cvUT%ZPhff}D+U&h2s^57~ZMR_GV@$Wja{ifne1+toI;5?d-Ci0~UZrAlImKtZDS3}M#UjhVP1H#LkHkn)*sGa>m5CN;
-?Tfp#}6vEF{9<Jat9mm$miF#8knCd4}|tUIp;;%FRZuD8@{Uilw;4G)~T)Ww;q{bT(R&BZ@@t1chiQs`BgTU;KEBICy4=>iC-1`l+;#n!Iwq$
a2TIjEj-ngG+<C7b5g}wfn^;i&GgD)mN)&q{}J?#yoZlHQoz41!pIzOmzL7yc|U)MTR5#adFCYfQjo3sbhN2sf-|p;#l-wA^|;h%uTgN%^|p)>
&E7rJsII}d`mAK-hbCr@`YSybicOKom2&oHGY_z{j7gwHT1VKoe@LYjWiNzP>{_yFQe~B3@9T)1G}T8nPr$>AEr@Hju3&$B;MPKehP0Pm)y#xV
F-tTzQ<t*?p7zD8D!g4-C{bnk*qjs`X`Ys=&nUROXFG@wV-AuK3aB8#6O?UnjDB@WHJ61uqfK&ZB`ROPNF8HbD9A4h<w+&5vo4~t%RU+BrdAcO
HX*S!X{f?E&{|b-2ZI)RNSaP-#JQWqrIh{V5RPs~^Qrbr?HQ+K3{|U}@qnaa6cU3-P{DqvM9JJvSvrF!g=iweQN{e^`75;N*(e+z!rXXD$-2=|
g&bjc25|}@n8k9O@h)j44upgf;H>smA_A{!j`PAeFqn=sarCS(Pkq!mk$<6lUgWL$)KbJI(fQ+(E9oX!I7uJIgCwb}5XCVeb1N=an|&tJ#(Vc(
sl%?FrRGLwr2wKg64ZP&*+>f!_Z|=(rdb&XuO&vsv@YP13aXt-f(G?a+N{Bwh!<a(KWFCr2kr7uaWUw7-x1}}$MG;x-{-o&2p+Yr5|SJU;_H_|
tv#`hBI~lvbJ6jxRtpNh2-{yPO1^7T@Sd4vHkOnUltYm4&fAtZ1n^YQ7j+*wpRyNXjXxmWpQU-%X4BrOu2KhKtUq4wm~(Ye#YB$bKp;OQVuYP=
&HcV;fd`plL5LDUMM8iT>Ox%HQK>{vt@hHZm+EFdl89+(G;a}3{{?&?%=^?Xpdu7hJ$=-`S^QUcQI^&XnQ|Fn64ALwC1xHDFd+zkYUg%Q<UiHm
ki)JA&^{XH2eQAP(S3UFFI48guvAO@#C~Q2?<`Re3=}{BQhYUNKBxI7=Mb7a(;~3^1U@59m$o<ec5TXnQVa&W?FcuTxlS9cL4ptt>dY{)K?BzN
xJE~nmy%kE6iR|ULQsH0+0th~U*pSpQvwAW#adR6sq(6;f!s%^;wom!Jxza8N(Cpc3PCyoiD~>SKE=NB9~}u@t<1S?f1GU}JL*MB^S)Q5_z%}t
=ktu~ZjI4tY*O3^@2IsDW)Pm9wZN22a-jo;o;L8xHCk^*M?aK>g>H&72l6U`L&`qtIFqjnFmc4Q5WliqL(PTPiD>z_vip6S>Cpy^^Xifux%R-f
3bN}#qiroaRpxkJkwQkumgC#_e#Qfat|&JH+vIr`{VV%&snK_s^)IKZPGjQZtF13Z+p&1~PlxK%DGV_tX)69U%tgdSq5*$G;|lWpZWPCDnpoTs
Kh64wuZ=;w2mls;+xxG0%a5K|B$+3~gd~Cr5Xa5>3l0WSh$BE&>F9_Uq=&^(DcE`7+<V`@XKb{`#0c3`fTx`GKZ%eI`=TN}K~BA_tP|=9yev<y
lMl7m)RP%#4m_8UV5?hp!0o8kvl7>Rc_Ib6{<#hu<`^9WcHlea7)W;WN9UVz`WQt(T{TMxvc!gsldaj79m<~KrlkaZa}YPz_~%2%uqgL^e0Db*
lo}9==`AbmAr;2FCOezza~XPLu)cOV^YNSv@)x4k$v)8Mya4zj$(kzA2eZq)d$RezON(j=Q@4Y@_1?~z5TdIvJzn(ocXmOSEUY>i6eM;_?UHXS
`Y$>45IEnuGSJt&zMNmH!Rbp#IX7Ute&+cNPmVuO$_O^gcNH9M50Dy~ckH<?v(P-`6i7+-CyTL3^BYnEJ?<l4T!w@}1nK;*Uz(z6@=ka7=2gX0
)IN4s>fPhpHrS(Z!yx5Wh`X<gRfUdaC2^s_u%e+d!^L)327=j<&hlQTJCL_9s*>2KC{Tl$3vA{X<-LI8;S=Rr-OUWMyA@lr$gh`p<q5`;RTFZJ
O7VV-paF^+KQ-wDaaxX>JpwiP{Ob)UG}w&Iepgl%9QlT*1M63lfnag1g+PHmgCT)nFS^;DeZLC{_0ghSfPvf!!quz<gGW&MIYLm7PbhHw{#+0b
5)g5owXI)PvDx!tBsBTK65ZlcQR*Sx)kxft-Bsx7W2)?SixAXWR!K8!SF+wYE|ghN+%i7zefU|NrzxE9<_S4YR8I@^@uqndH{0&~tMf0V<8kxJ
X)#8r{y$whor9-ouzZln(iP_+KEagV=UP+~a-2fc0!M15(q4p9vtCz-Ymly+_}t?p(ReBAVHNthuXb_VQS4Q939IXMFp9nmu`2PZF@Eq=DNmrc
#X~s+tiCm%@<b;h2G4d3L=o6Rk(>kGtldX;TObTjJ`t)*@$6_E*+BWX76XcWf{9A$QjCV>00oiNw6C0b0XWfY%CcwDqLXx819wSyI5drAYYPKn
ffS~U6$5kBSZTv#KEf1=itM^%m%$=LMbtT9+0&h-+Dm}cWcV{X@;`~pmwme9<Kg4;2Jc8unVi0I(Uw?=9*U2*CRH$4{n2l7+N;|}fgY?!<nGFL
XdctYxktiXo1q|d=E2DBgy`IYi|~{UY29^UZea4!NlcC=<IGSi4*he^qok^K8XgOq;VQdT&T%YhQYHj8kL=DdmXxL^z=|n>N!+0-Nku9Ol^Ms3
IHcp^8*nv8AY2q<MHUQ<kow%%VizQ7`4(#O4jO8G?eKJ&*tyPQvH5cE)x?dc7Pc~m79+QRtQf~73n6P&p`C}QqA69%6~}9ZVh_1P_Ow4`dNqg}
9-xV_vo8D<vKA_gM#VH>u%o$$vhhb2ophAtl5be|N?JZ{t$3M5zBB0yoW4${Ot1z<I?Jb}G}eP&B~sPD@pX+#2=~iTVTm1ahemcS*jNtF<YUrV
s^{DXd_Sxapd&dZB}J0!1JwaW%GsGy!>4TeD+$vw0U}i;LWMnfDrE<zL4_Azc=hn5RKR)BjZPh9!S7XgQk>gwiS!w_$aM9BPFEGTesj`Yx-0D2
o>6=l=5^be=R==Y$@hvAvJ!H9JG<7fq(4MNKNHFFkl{tOg0FW8hX9ZPFB+$FJHn-^?HQ^n;AJu?DJ($mtorIJcpm1qiWI3{gR?yk4cA-kZKFdl
nRa^w(W+#^yfwpzBLql?&Jss`57<QZBaHIq9=I!E;XW6H8jS@8%g(a8swobntw^0HS1A%Bciu6>$N6VOitU)ahB5<3oY`ZuO4{{hn=s$BhGPmc
8A_fNoTti`3|3tX<pv#R6BgA)1)7+Dz=bl`<IjYKTxKZx+-a0i+)Tk`?O`HPL2D=bXJH^Y@|4D>a%DwP4ca9PNzOr!6@g3NWxWwFy*f}uo1(od
Gt8S3P<41rLZ>PUu=@L)<QQJI*#e__<D$KZo@{<`V9qCXK;+~XI-pX5VPw2nnP`Z_bxRb7go^@<!Tl#~dwOvv;c8$`jQda5JD20R(dgj(b+aSM
iW3bU53|x>=|P$Fov~F2CaJEQW0sRCH<GyOA6X9h4K|R!&pp5#h?7!ELoDnSjEHm~f$CwX>_}lkpKs8LCK-pm)6;X>)oyqL*kEZe-AxR5G=-|t
;RSUEx~MY}9nDH9;#5@Gu~!5%;eP8&VV5U+ZmN`3Xv!c8VQJpGcNM@FTDE~f5yr6P1DP{5*@+1Slw%M8;boq7V=Qdq44A42uNB0*7ELx|FAPYe
>N|()duQ{7#!s0-EHjPZq~<q@=XqqJLB?y_c}}hQaw==t#B4q%#0lFWr(=z?1Un7^KPf<eYtm(A-!#WeofGx-C%eZP%bZFw0?GJplc(#ZoZzUC
aC#J>K74>y%43l59_Zo#_=~iF6)E_S(n1J7n@9Y=${K#zq9CekxC~DBO06(fAjC#dp*xV|!_563&UZ%ViGH8v*Vq1s*YfA=@;bEL<n876#_qm0
@3o@eH?5I}b6L`dIV*}vjx9Kz0r)zZb}{=)?6|2<CD45{YM*D%B-zDK8ERRmqmsK750j1KlSNin*jAD7<!0wu8?edp4;lnh{ahFM6Z4Y}_wWM%
`%kAoqU8PSRH<16K|i_rObFAt29q$-p3&}oY4#WKMMYI4A6#gtCaRb<C&)J`c<lu7eSx6lguour(FgC!VJAb`I9FiYC}zU`IoC4Zy*5Zc06CLg
G;s`cLP89*eu;C_Gi4-BVLg8pW)`4Dpa2>n1fPtbaCNgq6JJ|qB*YGN4%w7Cb7qZyVO~WCOKbSL((+{Wg~;S?5*KXv#59&7=E4H2DP&krLjpR2
0TBUUeDBd6LebM&&XP@7h>6v`(4p3X!mi9R2D*sfd|Sx`kEEDM>MW$3_f|$g4lqLCJ2D4u-d!O)2RsSbNmw?W;6|f`@I9!GkR_ydoCudRQTsR?
<U%SA=ZB9F?e;Gf!jBLZ>usA5JccnAg)U)6!Y6cv5lcf+o+~mU<LT5vzgyZIGy{Z)XtyG)Mp6`1P|MhPO+e}H$$KhYrvgEvSsma;cto1iLEc@1
8lL$ubcCFMa2d!GO9LjPPMDdpXgLTmVg!VUM%+Xk(L%jLG{>~T70e|=VjH7b-(ngQTba9;5JA&ez@$5qig?;#=VmcfJ9X%CAp^$0hxtAi_&M??
bsF_;_eeAd?P<^S9zHwGwwH)xs2m(SJOjJGS;BD2DynsSWdvmG`@2WAP*dH<DZ!hl>nPAAHn=={i~?`uZcYi4MN^_p@1G`|v%*Um6zNW(fMRxJ
toV9LZR2Q*_@9i3EJHy&&trbGot_PK4AL<M8WlH@Ed*sx2^}3Fu|1SSTh{7zziaM7Jc9{I!`-A#l%gPXNs7dlA5R-K8d=cw06?9w{TYJmSul@1
!?9iKZaUjJM^HpUf+8T0GWD`IF5pTOx8Jazz>^Xpcu(cluoRt`OzW<(9Tz+7h>i*X=~G*qtBuEe+-_#PXzO%27{g{l5;};Fv+rkf2vE?MsKkwP
mR<qw;qlmJiXO-`rQ1PhtF3~X9#X9Gt%>8Qhi<edNQ{hR+bo>IX1fJv57DbGHKVdnkLSqfL0+F?YINhm@1{yKY>xQmu0*;cyE@!}(8C&03mi4t
piA0@iawcXL57#0-Fw^g^a@y-v27iw*L5JjA8`AK*lm(!wFMmNZ7oWR1qo6#8FH4qK(wSo<hR{NCeniHTr=XWNpn6?n@m{n{na#lqN(H?!?jWP
I8rfUMO2<ihf*@dLL9vYQwD>wcP<&+<p}WIn(M<&Dk_tE>(@lty0K+d5N?79orbRMMXvM$<WUhWD|>^IU@eglCesp0g;8Xcifz+599^)>CBh;l
0l3kWF&S7^vOwep!!wXbCwpk<jzBpfl|^R5v4rUuomvCjGsSiGpqhTB=8{=GO+cY%a$<^vHG)Q&Rp-SRi=0K02tpMHX2)>T#(oMnYw*GR{nij>
?JquVoOlW0<`EV!`vEZ0P#{}*?Lah9?jv;@CS&kb;w_ud5`=^5sI(pqP;~?|Wt={}MZ`owDkH`HgvP~AxF&|hjKw)IQ@TyaA@u!VkN9K?Xo`@C
2!sM804P4GANJ$<&i(r}^TDo2WyP?!FsU3$<b)FC#|ccp%Whl;I(#JTlJ+4b^1Rc$ROStKy_;u$ZHC+An6h}sB;<Z`o(^MhCI}X%D4=<E-T)|C
UOceGVb6@r>1JY3Suw_<sF?pZZn$ndGFY%HY~wM~PFc8JP1iQWfnZMz?Mr)kWz{4xX9mOx{%bLx%)sb&VhZ`+IC^ECS3$9Bl@~JNGpQRmd<-61
9L|n}QqU6xJ6i!mqGD7GU~D?Nmspb*fQ3b>h?bTms4AqOpqbH_fPa6)#RWeTWpoh~w3;2(3~_}L6$;d?5pAM|Ay|JCGB{d#l;r5A#Pt(bHW?td
PdFpa6?AH(SXbTJS>(&QZH72Fl610DIg@;UZs)Ggj$=xB1r-rP(5hNilu@(MlyNIkr4rFgOJX$cz&6MU)co@fHGR*mvM4c6KaQq<Ilfw)quS6A
RRuRfiD)RPM_FQCg*>_aI8LX+qtew`<eJr@6SwyHGHjc6<UobRgiAR|-6g!IPM3Thd9+fhk&JADK|cZ3@vTr~MS)IxKw#(!^H4?8nEn`!eBk_s
Nwh)yASgyAh2eG-7^2Pn9_=k!+k^TNlqL#cmAdsb5+Sa>_0rIT#YTBqj48=<4{Wu0&n49nBYDQNm{kv>+@?y*DpDRtT*A+m;`2o)l%A0gg=~rz
Y|I=YG4*^VPtn}C<NHwB8r}E&&MtD#((<fvZql${g<t2CeB~xs(AX9u^GQUAt$x<M2h>HBJ)L+nWjN+$BKi#?u%vw}oTZeY=_U!Z)I=%;vZ5(Q
Pj(UA4xN9!lW0mtj|nw_%pSe4j+bm=D5N|y{0`kPl5Fc{W#K9wNE*v0^4~lsyh%6krqMxE<(uqq<OL5(Yc2kqlleXNcVyY#g+P7O^YWm3dD0%5
v#k3rK8f%`l+xWIIFWp~;N1&C<~$(MU8V@iufuun|1aM>E?xGV0f>kLY62iU|2mK8TZ%pB;rn@|005!X$KcmneeAi0+jpK{U|Tu0)ujo$e-|&^
`^V~sukT@6=iBUTqk}1pVcjgO_F?LNDA^nwt(HpeK=sW-v@0B}%n1`>z~!GPF)GF?Vj+91uR%9*{Qr>%xXif(PZPV1aZzr9G34IQ<yr{UPaShi
0vCekvXo>Xq*rqsC=>$Q(;*SJAan2ai+OVp)v+XcPdKt?M%d5_&`O2J5m5z;s2_DjBsf?u(x~6H+P^kfsOL8AHYnKPt;CQBMV1KIqXuzD;tykx
u0V!hI|}l6kH*UH`kIwavCszLN$3=9pvEkE_I-w4u=qi#*Xs6<loTOAKJL8+{pa9IF#Ckl;zE;E^0ytY!Gu0@K|(<&fK^eD3juP81U-gBkA>Jb
q=$w7Sf9WH{Cn2?PZs|E!ItQ%|6oZI`6@5<Hj1H&h=P(TXsQh$mejBIi35^6lK&qq2!CcyHk%zwf~;@%Zn`jKqdnM3DDLQvVj>OP<<mtiBTgWR
(x*_MU?dlWi`*0-ex2(eaOtT4IJO)*O2`J76I8LAqMbsT6geG7QguEd9=qG49FYS`c3x8G>8Af1`EVX34&%-P(gQ=(P`+2EHXwN|I~fDSy}$;L
9igNumVnv;KfwTwWK_&>;f%(_@3_hvk_0kB;Ix!DvVoxKj~2RvLI<AeIS?;WE`&9uIXt~&)5aetc?;ZcJO?iX_aWyg>j~ViA$+z^C>N>ok<5AQ
0gMUgd#CDZ2jThklu94DLtnk3LxYKMN}r(Mg<_&l(S-%&Ay|H`{oB_)!VpN&RsGkiq9P@KqTr9`qpvu~d<>&(fS*aQKDZ=8H{GA){IQRh(Uyy0
cL6>=-a}a>PM?-_91h=ow5~-7rGEZTz5d-@s25?N6pj|*#}#t9qAzk)83)|=4Rp!I&ssV*)4GmuIBvE$tzPXpK*H`sZmC0Q)W1|f01yfwK|MZ+
FX$OS`M~>RRX+khF#3=2vX8~tod$6RHzvIw_@PMx6~cdt5B2}W_-c{-C+yfaTAY6kQ;+7=q5k3giaQVSc!yuBr|r&>D0cqNU)jyqoNv&gCy&^}
2lku!t=quBVy995w_|(4KOWl}FGT+v)q0)NM;$A1zXQeR<Z*YKb~rM>!+$R?^JPsE4M5z1;v5@8gdO7n)gymXI53{B^TU7kt;Iy#fa6!c1_8%?
VL<c@=&!8BHYWzl_hk$LYwuIt)Ae)p^WD(i2LLcPm$Ml+qQ~@^c&GMZ@^TKSeE!@zyI{c*2Z=9~9o@<v&zpvy)u`;eY$s#hoO_Rs-Gizf!MXn_
wub%KhZw~v{Ti;o@K2qjtb)OaDDZFzIlq$m-c7<*9$^9UI=XS&s7mK<JaC!kw2?`LL&{fa18HKfi8<Uqp+5}h==k*z=5#2i_jq^sHoN+$f7u>g
eU07zF{!N0ZI`6-^;%m$dir`Oz~qFglpvSc@ZLVIZGxFSxz<mFIh6lv7}Pf^^c2XVqk&Z!7ZRkEgeWBVKH=-%UeJ!tpICl0`RW&lACHOd@|<nU
+bE@2xJpqWhzO2}?BS?oWqRcD2ouT^76=MZ{a~NGpkO%{0Kx({N@v-h6yMt05(9ICF*Lso>R0TKT$C$L5)HNsPoZv~6i!Kf6it_QPog3n<`WAa
C0vkh15;Gs{ebR`|8l=a<I{IPe_f3=gKS|o@B;=yG)`k7^SRMS;BNHLdvJMu7kUqp9sp%Sg71LofINppHVdpsOR#qyE4fa-P(%j<hz8_Cx6&c<
Pkv6^_zhwx@i-Vv{l%{<Ipw3zKR*@sd(gGXoCjRpP_OMh{f9D-yo^j^Mk5o^UB^A<dGYJI-ihAqdbnQXJi&YSe)w=Z!?@;ePDgp?s6XiA?<jAL
QG8+c>75-X^7?-&i~H7yih`gqVU%uvHl)NDtBFxX*0VCr7&Nhw#H7*&kk-Ej6G{<4d4h}h3xve0zi994(Y}tp-(R1%;p_JzAmpDN`G`L2_qL%z
7nP_w%P68;PvOA()vpA6j1T4r0P}?^l9UeZ<2qFyL*`0{%)sRP|G)j`P2`tU@%MfH@3&1u*MHxA%KKyDW*>lLGv7Y1!yk7nd(BVDo)*6b40$9z
>0dKXn}B_fq(OdeHShfa>NW@OHWMQ_K+F9J$7P>P`IXy(#{^7)kdD6{SXMtF^NWo|IKO%l&$qK}N;BX350Nw+^y)x7gUph{@H!%!nA_CxG*2Gj
d{Ze?L|8d+6MwZ!us0#l=6nI?>$8ByFds0T9-AAk=`mnQkfKAm<+0qm8@}IE=h6r9N~g?_1VH)~L_L^f#)-NV@KC4c>Atez$EPmaFdzvVl_(Um
Nd+<2*~6B%UkIt2&mL9djy!Sf_Tz^T>gC;-XVA)^cYNKQ*B%++<<nnC^WGb$mgO6|1MHCfGShs0kpgk|n*4g^jc8wq@GzYX)=x#$IQ>`&2;gtn
-Y%PMhN7pOW(ZCBkbe*}u@k>PuhhhQfJ7S3<JTg?@qvb(vTp3+BW^j(D;j8=g(UJb@G|NJ1Z`p1J*WqgP<3_3Gg7$)1H4BhOMv`eB??hjq7{Kl
Yg728xxw!32|Rp$zptjJB2SqQ$6p}>za9kkLARZ8!Ci6OE8a`%ljeg})P+D2Wf28=0H7d%D}qRw>s_zz%jt->eW~Skz+5-lUD-_IvUc@$2sr`k
%j?MRS5d+ow?ja3f_|M>(8!N&dj{w@N%U_s0-6uizg<dwK6+gbUCxYHMoRq{RFljTv}%L(c|Kft&H{NxS`1%Ab>icG9*;74^C+g-LwW&rWmoKg
p`mgRf%Zar5n*H=0RAchH+UU-pi(_sfj|?=+(;8oQ1IM$rz1gojz;_#PeYz$IETDPUI*0blT`<}B*c5?he#dxB7%d_-BN?th@yZH4U^L1=;-0O
-Itp2JPygIdNZhN2t*O7-e|6dpy1dw$`QykFdd(Khmm(b&bbiEo|sUoz2@nk1?l2>dbaH^#B=twb0Y)!0u1%l3ib-1HUXaS-32GsAB8nHe+;QR
$)i1pXuUqt%#NeGv+I@6`a?n>^Z9S`;Nj(*czr3*n>GRq1Np;W!7PqRP1fQ=Phs-LPY$cQJhBg%HQL2dd_IpqpW)}P+wk~%_2PXz@zVwZA&F^@
zS9T1btKy%pHGGtc=8^hPs!0e6z?`Z->7=|0d^B^-ntknuYMgPk;N0<_ygF>+fn=@tOz5}J|CQW0?7iA?I9l5^Hcq%A779tPd_VFigRIpHc<I%
sosu{mT~Y-vt<TOgYtm=lC&OwuK`Bc&@WPOj7&jGH6w|4Y#aG}UoQ~#gW$&7twVY^ccj_?A=yZZI`f4{X7Jt^h?euMrW7@3CeW+hSm|$1fO^mq
rV+1^k})B|kg8o}7imP5dsc3<R>aZh5EvJ$s9SW@N=RH<ZuWwd7wy)eGvK+duZ|~yPe%#Kz3keZ$Qh<)b1)?mHJmiJn$6(H5z#rbbiha(2nqr3
^45K%*cB8XX=VH%KX6XEzIvWoqLLL4+0+a8><`5{5j6Kodw}oysU>3u9rS7%7{KRo)FYC0P3qv?nDPV81I&Za+$US2`>6b?Xw5oPbL23bb7fSl
82xp1a&C0u$5tZ(`goYpp7_G&IR)#xjXE2Fqk<{O`&M9*K_n^iV7yem-VbRfnW;(&u1p%W4FxjPlWt3Fs1!N<cQS%&BApO>Jd+Pjy^z)9uA$$#
d?OH5^cci0#A4+J@#oOjK=zUxg!yvR6Gum=cSkhf8ukrD=g@w(vUM#eeoW3zKK__FeN$6ette<hYbZ>OZbU$!Z{Olv^ZELk(EXF$$$2;qp@o-;
ska0Q2$F)8k|XCDP^6@yfRCsV*9+b6`Lp;h6rDEY`t%LkDZ_fZmkPd5)EkF)jpJ4$+=<8&>AQ`}uz7lX+8s>*_&GTDC%^LOf%at8dsKT_6!>pG
9q&wZw(5zq<CBT>>g)!WwCWE4{0&M_eg9G+*i+KAZ*NUefR6uWd*~(`s*B3LPMk#PQ`%iM04N96tcXQW3#ep4k^qC2ofX$_E;2o~yCP6d^Pis|
1q0vG<=@Y_I`Ty}>7kRMaiUZ>`bX!GOrzgD00H^<PglOV>%1k;hhmb0?*qX)gWH*ye5JxLm*bZW%}&dj#G3MT(w#C>xzCM)JwHf*M}OXOm(l#=
@EQE}`u{F6P@*VfPJBTJHA6d#JzrM>(*JLqG3J#%H=Nkx%X&4{o~Ng~^>nZ4{WP$*=xo?1Dx)}2oPLIKkU&{Ws~IdEh*AI}^eo6MQ!-pQW+|6d
dd+jo_cEi9sa<T%tIJ2eI1Qq-el=?H4c-H5v2cwBtQKd+bBYd<h$co!1XK`&k_^bXK#El8{I$qIfY>^$&iYM<_K%0H-s$#|Vv+N7eHGZ9?<(#4
<m>h2`YuVxRlv_`a<2U!svPUU<V7H*SYZJ{oYXm)NkEye<(ji&$nEQFDh25uTdGU#(JLAreAn6TOt&<g=R*#{j{IthZ6COYBVv>=RMdqz?i4gi
*Aa0kJjErk#i%eilU<p5tpNqr<&KP?IvoxDGJ4eavdg9x?ohqkSTz0BVWahOk2)o0T50zBf$Ppfr3AQVn7ksLPBk=%8b~Yj7<HWzNta%>$M%uL
!iYkJetk`!fAx#9{QF~ZvIb7&GJxTeI#3!qKC3RmI7va}hR}(%l`%_m;wg2Qk*M7LtV1q2ZJfp=xH(j1i3b*0fpu9JJ)zl}Z;W$%Ex3xL6k1zo
fH<^BaMUmta;uBBdS4;OIRTFA$;iOrQiX`o$4PT9MV97fN>3`%hldpmG`%*|RABk4ONrpRql1k9tHVz}XSY4i@;LQq6jrT2`AGJ3A;-w?+I-I<
KZJh{SENLboOomSU%GOpoo1$#twHGn$?CY%8D(o4Sk$$zS!N5>o>Zd9v;y@KgC$X_h$Bbw{V+Xuy{De^Z1~`7IJG%Sns8tkZ)?)mW!2Wkot1~%
0f;xbsFibD$w&BU%hHt2_^#VdI8Jk!^?z&fs_}Lmy^*N?oF_T$uVCyE?=|f_RMe&zaO*d@it(C{J9Cd_EM5gs#=D*>&~k@9D)rI5RA`&bUK~jG
LxQj-)=^{EHmf+GIRYS&@9tq^j(~5KF{@=<^~QztS0|OC0f=*+3-(6#!^Ms8FP{~-T@}<Q&>k}G%AiW{9*?$@Yb#QRDBDMEr#e;fooB}^P90sz
;OuKA2mDS)rR7-2=tlyIA;$YXoqTJRLaoKsLsmUw%P6kZw;JX%YH>&5Nlm1nUA0%eWWv)6BLcH+B}rR~wa(WUr7rWCmUFW;R;r?zF9)?K)LiS>
tH(H$DV$5DuP)Vrl8my|Y-P3HEgh#k`0rvG>(l$XHj=kC8SfnB%Q0x_tMJuF54ScC&t;)(V~bjO)DFwn9&~JLokVwbT2sp^iLR28*eMAzh&p@^
^^qHiX3bv3Y^<axU3OucHq&Ud?6RP|DlXiMRCe^A0|J+3Gb7bm1`sP5(vTxE)_tuEtp=7fkjRX>YTDYNg-HZlWveBm9HfR&bW*7B<dhlJtTa$+
tDII#IIW1n<UTlkI0;)pwTEyZTN*YBXhn^cc3e*cZ8~!wX+1ks5X0>Q#svBkr!2Khyf7=<!d&=X7SW843Qvb;F;}|;G$e+LOxq+B|3|as{{J1{
9}kiBaR|khRl(^dB+!KK%I5w9dCEDK<$t+-59@v=niPKtqx*yV<G2GbGzZP|1f42Bp#c0*N9+;ynMpwkzhnh%$^NYbktTx00TH&Txew{j9xIJ1
xSzQFr)Ewr+skrMy!21@4i7Q<>tY%HEwlXSqckh_5AVnwcpvwq5kzvnts*xQpNRUOFrz_DXJem3e?}pd62y;ZcuYuFTYq3@MZjcQ3{GHHY}s_7
Ex_C8{9?I7vPObW!VxsEacUH;>~qU$<Vy?~_V!(UgOe&+I~n93WScz%Qbd!8PGZ7il1^ar1h+?el?6$rFS;NA@G4KhJ~MsC{C{eGGDQ36mrkC=
>WTepgu}S{mpQj2I6m|1;QnLH>Ko7KSl%9+ho3tJqq(@9koS*reN)5yPDA?P!1iC{eP36n(=zmAOph~`T!yd^8**+2&bcU`Bc_B7Ly5us<sUL;
VowDj-<EJCvTx1hY$RMPAOrUlNI)Do%vl9L7tb2a-2^kEx)vE-)TbIxBNn=%OA}P?T;iEcgtsM4(@L5u)XXJ9P~%AL0i_jtTC0aUlB)(<QBkn~
N}INXRI*74s*!7%Mv#Iyh9VFCuY!R@j8Hp|1E`uYuz~bp*-%C`A0#A>ubPPO;p?>0OLD5{CMg_T)W+)6&pEr&r<mvzABo_!dbQ+{7F-)PJ-Noo
R9Vz7aWyBQ+_;AInWcj0-O%6VsyZf}%j6g^XSq44yg9oa&mfm12P4h?g~pZ{21DOs<j8yhpTn+CZ4-|9=qq)o!+=ABpm{??Wr~Te5YsCTjF4sY
jpGxS2UnMXx{+8ohIjemae(^Am}lA)7iV5c3br9Kj39$>&Id^mgy!($tQt=KO#<<9lp03h<mJd2Y1%`c58-7WRNo+IiQKZn(EA2-I>|hu6OTCP
$%nKsr6&noa^y?7urg%mE*AkOo`u+wSlhTE8a5rlTt^2VJ)S4A)<d-JN`U&#{k)DY6|Frq5yWEA5f}%d8uRLp0T-nMNsK!`0acy&>|#fms|>vq
GEFmMA)~R~1rX!BL=h5GB^k40$-hNhID;_Go6?={I@M;rNUVs8QcMurHJ00`&m*DlJAn3-lF=9)5^}tzMf_8uSx8YB8wa6WdFWkSf{mYyUo8nh
BK`quhQz&{3NZ;5d7j6a><51D1&$m*@)A^@HhA|aFL^^3KsHI@Y@4hANi-1(6tx_pIvjTak&>1M=@w{FUZZ39I)lU$(qYsviG-z%hip|(=~kkP
A%_Nc>#kV`<q{T-8kb0+*m_0hpcy*{IuC~y)pdY6G*hJYhhHFCf?#3pli0!an>Dux{5xccQi=0^f@{513TmjKB#nE5r<uKRLZ+nawApo3WX~RE
DU_nbWd{#AfM0ZM>>`N6p)kyxvBd6cQ>n6sO`{bHsjR4;o%|CJ#WB?PoCnWkJ@VoemrcXBGRnB<vbe^Z35kz@P=NL#&jfJXdQx!v8%Rgaf+##1
LsVK}>>VW0pdAf99p{`%7EBG1jRMpwh*Y~h5WfNq6Duc`3Y9t$*|4I6k-)C4DDY$)E;1JcBo4w24muI^8PRd_ZVKBU!)W^n#EqaPXp)fKQBg=`
k8w}FcEaT<s!QuJsOH<f)Eth9G#Da)FhZIPNhMK0qKuQBCqG`;PN2+s@{!RAi4JLQeY#^p<HI^-c9gekrm$lJ=!Q<9z9=7#QSx-Kg|o*&nJRnZ
P8i0?m^9H1WfM3gFkva?c9HJoPA7yLk3tC|kcd)+nWkZ0LUxgesfdIR%nOG?zOl9!5&m_+;i+g4s*)4P!hr;GL*N>L^Cv$u>uL%KC-!kUGf<p^
NYPCbJd<poI9|SS*BGY^e2WZBdYlG{prN3hh}?jhgRCWi@E@^-J-TtdGJlgm>A!g(52=Uyg?;5aZ${Tq-EicIFgG%A568jD!8@ODA-VVLpiqy2
%#Vrc4?zd>Oh1V{!}9JosEs8NkWY8fj2>A2Gbhm?S}4h(7g;YP$|Tj(odZx^6^-gDY2rI<)Kg?K;N1vSqJ+li-ezj%V&-OBQ(R{}Zg9+!Dk2*i
sv8+z1~b6P<#ER$l8T^`sj3RcYRVpDVmcs?&542v38J8)V3dJB!30SVksx3Xd_ev#{e0&?4v;q)PoN6u3R5#h3vEl56-z$g410BS1=Ks2R39zo
(IZ>Q{lu&l{hHRGV8F=z-q*zB<AD0?zaMlISca5{r3yx(2fQVrI9Y%iK&X|JC2D_!Lu?8DIYyKah$y91G(6=#VCl1bJP(*uJ;J__uK5s(kUcDr
t|3B&49JEh5@BD?2*4wNQUUtV-X46VzDB@NFjA0`uJdLr0lSIwVl9aeEUr&z(#_V*RGnkv&DPyI#581CrfHj`#0;)rOi7F@1g%CfTU!!DjbVU=
*iB9`lVdZC8RU&3(@9Dcn{5z47HN?naC}8|Z!jiQl|0|5JrV$-dn7|bH`30Kt;kosWZVb5d86F*+#GN)1tSuHiXozgn2_6$J;S|Ti>*pg6A*xN
=}^#+RaD>&VGSe;=0)`sm$=#XicgK+hUM~N@Ucuuxl<dKkjS5@j{<y!1o$V_1BIur3UU<v0^BxFb0PE*N>K$}@Fgk4xSSv&Tz<M|KvBbO1XeK>
0Wy&lB}S0(PD}Q(3BV9}hQOSG?k1+6dMLdGM$*qh2qOW~on3Mxg@Zy&CKx_11>_W^JJVG%N}h`N9FmuZlwTtb49b+?hyx!#$pz`S9!hr~sFdDt
fbH<)j4aVC$we>o_U(I0Dn1xGL@#moV_L=^-i*ofi`$VWWAUCoq#1&mu{a1=jjf7;YNtj@Xox9{sQ_pqMhOa8l7fa{p{9zdBqSi3@i(KoeI+%C
1dq-!L>wr=fcUU|tVS>)*ie(>?)wjyDIOArBJjzdH`=Hjf&Cx}_9jCLTr?IY#&MHX?ZV5JELf_h1_m{T1|j=RN*F9dT^uG;er_B*2q1}1s7?xe
-lXwi;M40SFf5Fg4ffI;mFvVYG>p+@6q#h!2C!^O1Ibi(x=Y14-Hby7PEFj<LxVa5h8&r?PKGvIuF;RQKaG_B_5Va$?IlYQi69(6Py!|~0C~_f
2UvYzcJ9~Q<4_3RI~lu7)s7Td1(4DV6@jC3P6iC61humeIL}g2PE01*1&TEgK|(PS!$kx|34t)3=3MXdk0TX@r|}s$n<@3NGHJO%!1*GNGGd@o
N+2>O<lOv;N{@?>K7bGJlnDkDXauB^W)=yER4%~zs&?cPyyxuHq%}3-8l2#yldyyksUrF&4{-`6^VNx<n5H6{V|WAR(Ts(^E@%_XfOMfH8)Sx0
g@on|ghb0nXc{0+=aR(!isQI)L@`PveYitN)vZD_B1}^g2nEq1TROZwjPUg}d0?uqn0ek_h-H&);&WHaF%|biD`T__#RNbUG?al9LCMlU$k3$}
%#~Eae?Z1KLS_Ku=NL`QIvPSCe{7u+U1Oxu>86l|q0y*+X4JgvG}Ha?FT_+mUKF7#!Cj2*niJ}<R)#-E4UH83%}g6(iZD2A0D6LsIu97o>D2}?
J6i9Y;;Ds`oduXNLRU$dVlD$F8C;VsRKzmF3`UlrV3r+5ri)9UvL+=+_m~Ic4Ae+)*e7Oe!<;La#4^I>GKCYwUTh~=DH>4FgP~7HuMrdJd2><j
tPj673PnWmvm|ud$i4C<C@Qo<<rWB$>m<>JD6a@uaZF5BYAD29W1exkD@brVf%WA7sZG##yO+2aPVNZnGU0+!6rI0qaFm`BY1}~trlts3FR&MR
$NbtsA26XCx1<5smmXG+8%9GdmA@>QmbuB8q04O^Ilx;u4!_1EX*8STE*vwgQg+^BG#_u=kVYXZ^kx@BT_Xf|9>LZxn%eQSl9nizx^;_eGp4Xb
1Z+js)Eo!zlQhgr%S;obFb{g8Y-p<HTw1iC##9t53_~VFsYPNVDmfgf<pISV+<1}B95IBL6^O=!6RVBeU`2?UErBRS8yuF&F(K(8OX;c^6URZ2
%_=IN#GrHKwkHuzQD2{SziMqI24ZXkgh)r$0VY;M>vnl*ITIN=vRX9+G}2WgMv%=y&@_|+%!1K|L`ab|&?cx22o8a&S0`_$tbT@c-up#8l3|X?
*ug;%5Xh1fCWGb&13=+7$~3_NVyq`A*cfhV!iBP%`har~2uvKukQos&E6}_stQc`t+JUlS%ZrB$(r`J05W~ncn_(#}Rzj&Z#La6!#yAqhsU#91
#UcfOk;d3*2N6O4wt^q5ANph$MLpsl#60`%;(!Qy#{ORap9aEv#gZtI%3V)+>~L(}PQgS(P+B=Xx^InDh=dJeCRi*EhXo8^FW#Ge)lI!ch)O!9
YFLjg<#8iR_9U5+@dLjMb_Uq(6n==C$6D6FX>mHE#k{%Eb9I7-wkssXRFud;kcUzbMfFaEC51Q>qBdwCHMW9we;Y;Js_59RNs4M{Y9;u{7@8B1
^guxbaWhb8ULZ`Q%MndYJ;n)I+fcV#K|?{xv8)s{P|{OTIb|fXPE^1|UhbecqR}da5mZ49TzwT-#X{&_FtY|I#T{Ba8$ZjJ%3kH@T8w_ZsPXQ-
^;9)bM8Q{Df-M%<neoyG>wt<9dVGC-^3+c}5ulANl_e1ZLzV=1m*PBF9tQvpLb6z7RNfEd4qW8vyE*9<;~TOVcbuKljRcYiFvFjDaM8a1pI?T3
cJNu4Ym2*gq+|zMrNmX<Q508PU>pwJwJE?Q5MB}^RJo2LSq$TNNvX1pqq<Ew7~V4&?F*)YnA1$!8XC=US#I>^7~NY8C{}Qom^dV&t+IfH6Ov11
2xPo5g(5BFSW$`$6jn{!2XrqCH=DwXjSVrT+&<n(OoO)AUQ-TXn>D<&h9sIYQl&LAn;i`(nlc73hFWrgY_&4dO)$C*8jBSfprY)iA%t38a<@6T
z0_^qvBsz)Gj&bq)&hdwc~o9mred(76^t2(6mcfB;DMP;1siT97zm_478(%Z*Hj)GHjE`&oD>^TN`#u!v}D3-L%n1YDapCE)TAI73|3~@z3+NT
wV1@yaRf{$bX&s!#KAU&L1O6(#k#LYlLJpds4-is6pJ;gE?PWTTy))Yvg)pcf8T+X!*2<Qh{kZ5o05r8*qSsHg;@%o6zIan=}c8IsFVR%C>>h`
V`(7`J9#A%T;eT3gUY6eN`Bhr?Ys!m8!Av*l#t>85a{Sbb6uwQv#4$`z_S?Jm}rW`(Pono2N-gc3A7|l21FsO%-MHLhJs|wn$dGM(JQw_l(88H
OuNGubm^2sgrRPtDLBw(Nm!=tLJu<tx`?XlCJLe`iipJGlr*EuylJ+gBZaNUZn4%QO#~CrCR~i?rx5|yRdgp6@+A(Cjy)zPfMkQT{$Qwg<Up!E
q3E8qEPX3&#{gy>2m#io)S4$l;x5m-Uicdh*+Qk8j5|6);cJDz45Rbw8<`G4t1d{Yt%DFnA><TP8VhEC)bX~}7_?qCtBs-uL1NB|aT^n;)kO0{
%RHti#^&N*07LBb6Xb_2mj!|~sIiffF^Gn-1+BKJ$ueQW5=a}7+jb0C;BQlvY0*osA0J%9GvA}_RzpL*4)W>EVGlW+$WP4$QHV$&h-oMyXo3=`
q9~doVri;rrXr#xs-l`gXn>@KB7$Oyprt90Vy2RcW=f`@q9Tc+B9@90Vk)30VkxMpn5l@Cf~G2J5~8X=sGz7~nIb}os3ISPeS1o%9)d*=YFT0l
59^_%PhA<dTth(;8RsbdM4WrsbZOT)kkRr^Cr|>uKY>xodw`31%`rX2jVCcc<HayYZHCh;HVENS2S%afDc_w#va6UBPWg2t!mQq_hLbT9N;#oh
0iax+pErGnj25Q?4<8LzfQp<AeVu;Qh=e^I?{UKfcVh$Ia)k3T2H7=2ujT8<i2EMI0c#=LY6c{fu8`b=Jc2{)J)rbys`kL~xJ8oU=UBjKA_nHr
`!aMIP=T0Kfut~NF}1P^V_7k&Qc*I{VwAAaflVp{=4)DgPjbNC4$l{D@y8%Ks-K^hv+mqvkciy4e2+g4u<PR1MT)E!R^?l~&4D~_(B3J+R87iQ
%1%?2S0sZG{Y;$2d1*yLjouP(XDKJcM?2MqLkh-R5GSB^AvxfHfRCk10;ICg6jm@kr|9dR0Z5B72P8M2<j8-$BvbJ$bmhCbDMF(OLNM(Xj_WjA
^Zq+4^Uvg}HGR0{+7>9;mD<(4tP+RGb3{=_Xi=f1iGt|AQo;<*8lse6YGk(#WCahAs&A$$c%x|eZrve_f}82C$Vum=w1?)RI!HYFN;*s7R`^=m
EtG;rh@qr~PG@ye*j>k}qZraHUdK|ln1s)XohF-pDk*1q4@<>8m3>H4^;{~vqvgA$IO$jwj1V(Kg`RCv_|Hh4t`yHkoib{M60AzP2TC=ruT-{J
#R#e*${Z*yXTfZsErAO$j7{9c?p`B|chLy(IZw6KJcc#Vxh9ZGXxk#Eciq+*Yq3l-URyg+QQ?fyvyi;@<IUN>DhND^Adc<%HH^C%<I$xB1#etY
soB05!`Ii^gy<)0L&ID_73pqt8BIy}vf-g98Osv@!9u3s(+zii1i<1-7t8D1o#zYe*QPFKYu!HAYt3+umFdG2As+~XHr9<u6VUHaKUY3mJRH#S
m}ysgJozuoOdTTZ?nspciU*CTy^OSZzPz9r0jL!dEY2xVb<`R<ad+p>B=9Z6i%>};qqZbg*x^JaU~O`}W<;e5&57@BIFbr{4Q1Y=eiR$=a&0qQ
k#4HXhN0ynfS9;!6H$uHu+ntWv3stMlXs|ET|;P&>N9^C)_p7j%+{%GPs_dDV60=wdAox}iRpXWj=g4(tIFH=<1Mcmg1U~ajL1<4K&Bh(mE?1i
?jh<DgQVRP1@y^WU|}NNo)s8AO%efGRLPt35a>0t2|BL$yva^QPPMNA)JeYFH)VDQIU4jcmaO>{?AZMHqo~5j3x-1~TsnTCvP5v(6!-~()JfB|
#zdkb=%`0(H((WhqFhJ^7g`F8JG$&jea{LZGL8ojNd@_*Lo>&9s2ZgOCl^?sxUL0Rw2t;QSY%1-2MXLim#-IEYi86z))$=8y5Q+L4AE0iphMd6
-0mvsa*FCYiiswPgODihZv=P00*7`6ro*EU?34mT7QI=$j*F$*A7hHl6VB>sd8<0Q%~hS|=9Vtd#c1z&I$NB#!E>3_Yc6-K)EhUftq+Y&T};*5
i3Yvt*7*9OcHmXX6FDn(l~-O{ZW1!p+pTHMZce9pq+njDZZizobGd2OwPq~iD(NCrqBw`*<!5$kt+%d}*FBhCq0<zblA6V;$!AIGr<q<d(25_1
*HqDo3#Y8Emr6BSn$+%#TxO%(%@pT;c}IkJaa*Yq>AfvEly|nW*Nd~HYU*dXT(wu#^K?D+dEK}%bf}t^ZB`8FSRNT@k`gbj_inc^@;IZyH<U2Q
UBiJO<?vTls~EZGluw@vP`oy~ojp}eKx>hUx8~w^=Jzxlg&s<)q<Ke6M|TA#ur&&~TA1j?%^Of+JU;uGt%Y~o&ojjydyX3h`nruaZ@6ZxXJ><%
ftozY&RR53IV)>fy)!RKzPFhch_Ta^dCuziBh9r(l?iC;r=1V3wclmDuO~X{xi^`d%c|bzy4F^((Y-_mP@`gEIv~99<&++^qYEQS0Voa#qoui-
F#hC0@}U3ZfGn|j{<M>)>>wX>Pm|R@HvTchJzt<<VlTV*6dSscab%&(HM)~H@SCxko2$}|`2)mlZ5^o)kek$v9|^8f`b{M=@{^vAJ<2@M<uY<l
9=si8ZBlE@)WT7#;^9#ipgTu<a8XK5Nprq}F+m+Frmbh|3m}8h^QeyLz^lZy3vy2hU>6lH5L6;MghA7=$LGbD=B^vc>1%OG8y_vlE=dI35+t=<
`?Wq9&XZF2+L_V}R<tUKwx+374ZFrlgKDosw8z^iQnvY%tC_Qs%7Roi8bd)Htkqc5(bNqqOcpjBA2-PkA<g40cd^Ml&aXh3;2YlM94Vn1osMa^
-f%Xnc=F*~J6OG5mL3e8bMO<$>HNPazcLNB{OuD-&S#Q-=|fy5!Gfs!o*nwVRIy|}iJ+NHTNey75fAk659mqd{h`dKNeTtXBq|@V0Lrf;I*gfR
_b?}2At}NKm;f4xeF?ya#>9;v75#a@T(eM8F}As!74uKxk)Z89<K%9~)l;}AQljyKiw}~k#8cti5)e5b4<1xrSbZacF8`$Q$%Ht*C?Bp(3?YRi
3Otcn!o8D0+*AZW2|#RqB2V*#IK-LABiI1KN%difDFPqLQ+E98e|Ma`>+{_l2z+OgPCS{pj5~1Y){I$gXq|>?I`#bXr#BTXI<*z3kSyZOIm(x{
mUc9toTphqj_7=zSBo%}tCA4pUaGA?UO|rcnDreeqi0;2#f>P?^D)|jVFx|elPtBRPokorND?>f5h1N}599AO(iO(d8~0rv91?_ap)TP5JFM}n
p!wuExcNOktjwnq3I$bKMQ|9vblq36)){ciEw#kjl@2Cb0d<vYLqkDzqq%C`sKU0n<aMrXBV{^|XE}>|GP+_q<q;H0j9&HMo!-uq^OMShX>E5k
4{@usV>MjK-+54cv4*nLl&Fz>th+oo-jhzUkC6wJ?!d^OON4m{BiL`+Le6Mnmp&>kdEuJT9ieKb5{;K2YMhYlI=X?l3_NxNl5_Sx<MLw>`fSc%
(A5sS!1K{S;nmd-NkhzDpnoKzl{*W#pXeij_L>5U9|;gR_55Fy0nkK4R#VyX1U<lqsvXbE_TchUU_8Le__Ih%gAkztVH|WlK9tkd1Lrytzf>uL
J!I0RlZt}Ik4Z@Y>>m+8d*K7U!UzI;6Ulfk(Mdy10nJq6Cd-f76NwOUkPf23&L~NihN#}EJC)#gM4iMA>LC@96&(&l13?5(#RLbd)ezgJ5bt=;
g3*j)9}Kw16%hQJ`u7)GE7+e5_q!AG<(qw;%+5<Jx^?R^r&EoNx#)*wG7K~`Xc#hZk_K%o2~Z6PYS1W~)=9abw|OL@La>HioI#@;Fqm$qM8xWu
a`NJ#0*hS|Ff9uNN|>h_CprUA>NHhLK*CJB!z?c!dJtfR!-s$!$6mjAWHVwOB9iyd@oQZ{9bE$~>~lYDLMHtX(Z&)Y`p!eaL%~mPqs|R*@r;3(
(2Ctaly)gfG_yihZc@i7tS!)M01UT+dK`$I+NsUV&`nVh+MURsh(qF1jT#Lhh!oN&&=AO_4zz@@K`|&wOcFr|IuDfd<cElz#Zd!A0T56WAwom}
(+Q9WAXg@*v3emO8{7!z=^rR@6fk1M{usgKvH1bw2OnAYrqVR}x5|e8I-3%3>83*a(~r8;+an3{CaPv|rMe?QQ(0r2E}SSW8|lv!J{KX%HxRfe
8=V#V?UT3`#D3Dt6j<V*o$qcR=<w!cYhu+WU@Zv?aDoK3qUsCEXicQy94`$~RVSEHQBg&Ss_d&K`j;;1B*Zak0#jvavOFgZG_5=7$4gf9uPMw+
n<yMO)Pu{l21zY>%8e~frd8)zqgEg<T4o(p4UB^I+gjd_PTUK)p$xYsP{b4i7zS!_ob-9<X0TA8(n1)q7<A&vjFh*QrY$LGkyi3JKJc7V;7=7k
4?uW&42PqTGcluZAmnJ6WZ-T9_921DIW}GLpdAyMT^zp?!9uY0LYBfjmURLVJ1U38QU7v540$W)LGL5=PGD%gfrM+Ir|iw7ut5E;gjjJPfx>+g
Q<hi<o<aD2e{m`S#Fh9ux@3pl!^SqD)IzfwBaR=L*6A=wrVfs2<=#5drxZ6XIj2Ap5-A8Y971A7tp;Z@u1z2?>83q`c(@IHHcv4E2o#6Kkew$m
B!12Qe&x#i^)ocebMw}=c=Y-lT3SsQp;H<uhm-WrUB2HrF;n`{6CBIhdYYkd+tFFsb5?d$JaoCeM1K87Lhf>nqhcoiUfuCbK&H)0F7#qhyf#IZ
5OmxxN2r?)AQ*%;+JxU{z`t?qe!6q<sE&EL){3s~ufIxlw&rC->Sh#;B~1;=amkfI9`EA1#wgIY6c4Qq3B@KrT*uGIxw4Qbdfho&OtMtisyse(
ZF=*3af?cP*67Zs49mrxOHnJN+K~w-Ds-p2atfWzP1js^i_YllqD|;)NqBKEArgaKo;$mI)Ebt}bHy}fvKUf_Ymv5XHt%*I(&j}bX&t$;i<mVt
Ts#vf(zAx(4OA3Oq>iNKjK0uLp~d*?YBnPMcQ;#P^o>ZC)02sWsm8I%piXvE0PYCdGLs{-wi~q$hP&iZNzRA^D=2Nb@{Q&y4XT#b7EvS~83x6Q
pvMf1rery`{We`Qr5*L0oeQY&7fo|wDhW_&4Hdbq!rU_3r&&DHG#Tm#1okJN>_q_epQ#dq?Kpw+Pmue==@dTGqijJ*Xv&F+L}bK)W=}qSUPU^L
`3sKi=zCfm(Mrj{LxUWZRe5%$u|(B;y1da-PgiqVP}a|@lJ|uv-P+N;RH!5u1qy0)j$Q+M8f-&{y2~YQbv27gq+6-ev{l5}aNHR%WPqVd%eiGl
!VFFXfkRL-a8B)+5?F@YoDj0a=NfQfQ({npN-0`XQW5ta;)`cq@W7{f6i`uAtfB4teQN}42@Q{FgNyvqP+?udfw#02$s!%XU^iW%cLu_H$xYxW
22?%*zE0o)^&a?8_?Q#t=wnVV6FW^(?J0(6tQ*G}sxyKLwmK73(x(s?aClTJ<^rdLe(4AY_D=N=UBVNEh_PiNENaE5?Bd|y{^N;??5?mn)hRra
<MB^;N|>l*7?qd^b=xRC4_MTM>=Jq(4L$xooHW3^?%S|yyEm-jnYw$q>6e3r5ku-9c?hV^<dOyq;2@0{*}y;)1yd8PEKvy%(V)&SG#bXlY+#Bg
0;MHN7%HNyZlvN-F-=oZ2-gg27&Jw*ks&pjm4qx=nHNCiFvlZ<5nPGJnS!;Z7-~t0p>4DjR;&PQY*hq-RUxeo#sIA8O0v?-6hvb+k|l`(Fo%ub
-^qCN&kJ8nU@Pe(6Ggb#l7EK8L_>b-Xw^i~Qv^qNixd?URK+whb7DHiBK03aeloNdx7Ekns|G3emp~T4!U>E<13^e55VUJEqJX6hAb<u8{4xRe
kI-tN_6dGSIS65S42iR%Ad+bc0+68t-G+lfh6_W3KvI8F%u$TxERiJwQXb#cvCc(XPp1N!3gq1@0Zb4}Lq~?*WJfd!zz>*U^8kDvvE~qgL_@KH
68mI~9+Yu)HArwyAsmXc9V$n+Ly-6%#g8aBc*hIqq4Ljj)Du$dX@(6kL`CaENQMEZfT57*Sl2YaF4rAt>xqjJ>rM(SEk#z^pwEg0W)vxPOJ)m{
GlF9^O%Qkp@3E|6bvWZZ13A$Vpv0P%=X*mAaupF%49u%sfskPaOG_c0vz@d`53$wOo#YrtkUqOU(Y>D_PR}$ugM!2bEE=a8w%P32_m8LrL+RjC
+nzk<&IMP<cq&k8>>y@Cq%=*7HS+a^5d;~chRJGoV+2&yK~(dX?U3Y7g}Jd&ShQp($lC?2fzy0s;Cn%#o`dUjlVd;A^hz2gVxkR=LWKx}jgZn3
%4nh{jPa%p=14rm_MdBT+ZcW-KMH{J7Z2#m+8~<X2z1|thktee!*+RY4Zm0SXz@kgrUanhi~>y%1|(GD+<N46GX};YlTL~UTE&WsNno>-leoNO
O#sjjOr9X64U#f3lHWRTGuUX;+Vt_$pg(0k?3G4`3}{^dIgyFA&T!>8(MFpA%NXT|U<_xnw?vddJfbLqB8W<<A%h|rV}{};?S$rXb=<Ftq3wp1
7=@$}Fmo^=*LyKd2~7sk#g7=pl3s}Iy&znMvNV(}JY9nvIYM^{lr%&(a26rt)jOqv2DT%N3_xOQFVzP_J%s5rd#Ah<M4pZeq27-SgQ5s?SLNUP
$L@l^!{?9f(;tZYz3^B>oH`>0cGNYrV5SQjV$}p&ELOA-1qDXRI!OYVp_#Te7!TPT3J|w97S4*I#>`S!)a`<tO;pf2(TJ)HZK|+jHL6_+B{6NF
m_?Zppo>IGDI^0EN)aL^fHVu2Q8-yC(B><C2ONn0&^tJMgP_hn><>@#sFsvcfGI`E01?tZh1-1YQ6~BAROG^9zWyJB14UDVLve33Kctx|f+#7P
XkwJ4DkhSO3R;PZf`o=a_L>M9D1Mnm=c+~*c^!f597EBR881wz1}Pp4zMuosaxmkRS<t70C0s!g82XWhpVP9KBDSq!uF#>0MaHCAKPctEAc>o8
O)^z5`>&#$L*fJ@qqy6Uo&=PtG|<w}h&`$9KF_jwuSkcW80j9bJ0~@xBs&<XiROsWR17gU^JCcn<~&1oiQ?EYgRc{|;R6~<5}QJYmZc%1VeABv
0#bi=@=x3Q{m5dBZ$zQuU*zsU4kyvY#v)*m1N0B(3@C93TxNUlqtSmb1E7b2y!zkX{EBfvmt|K6#!4tmkcW(BN>%(}qB{xQ-67S74lpc-hXQ@B
FyA}ip~y|!#@WgaKzg0sl+Y8u_b{RCA`B>)Rw$VXJisSor0E$U$aG7(<<RRvb1M|#f|^POAlS@pqpOxWA5;RAq*N#=0)z9)n1oZkPbECSMEHrk
f|ZF;f>F>zko@uUfI-yiG(X6PG<xuv3V9)kXR679_OZGAp65kFyTna_4j??35%2*(`(`1CXfNp4u+k9;5*ZxpA+|JrC*pcP$Mh@IwOE}5K_tNu
MN*Yb6cUh7(oI6u5Jb&UQ*2@y%No7>kWI(Yml+UDNTPSgUzvb}k4bey-Wp=)p<Nj3j!l-^O+}I@bY$r!31AMuPtfW=p##%!yWHw!*+4frB|nN!
M1QC5eFoVyy>oCjSwJ8Uz&sw8tiJFY?dasqAtFMY!<5)Celfpo)_&mw6(FL($a9@weBgZ_XtLM?b29Vz1-%bIlo{dr{C&l+YrDoCo`Dva-;uOM
sDRq?k{>l7l;-tFdU_(Q8qxZP+h3AdIYLbtIsMHS5|@tF7cB0>m|pW|W4+VsA;J-6sGdDY)uACmN@V0|s)uq;6yi|Csl%77bRgq#Yhn{-j0*vx
5_L5b>Cib!X#VPy1Hn7|kPISv2H`bz9#6g>Jdfh}x0(IE=hHZoXe6c`V~2XL!1>eAwW%tV+o@U2Mlo<ODjd3MVxc8U1IV!!TsXq|`9pZxV9u2l
TE$u+k_Q3OWcx$tOU^=d0T@1Tlo18+!K5gl)?%Vj48si(Ap*e=L`a0S5sbMl*HQ!Cm}Hr$oH{xvqI-$d(})|FyzjP8(m06rDyP>1p@HfKvZwRP
7$H)HBkB|}<WvDc<yYYxxM{^nBc{HEiBFnrHBBvON44+v5pxi6WM@?map0H(Ig;Fl`3h6SMEM5FJU%LZ$fZQ3p%62@Ph#Yh3Q&nCQ|mB~iY4Js
f_VAh(e4!``ib0dYm^mE%<Fc$HH@0T89xk^$(MPntjJnWcUi>XoJ`1$r_s|h0#1ibj@OhAB03I=A|llqrEq-mXxYrQBo!R7jOuEPbDHE)F$_>y
gN8U-?&z9frVAlbi6s?8td)gB@R^E)4V5Xg3L=82Kgow<d8v)GPeotJAiorWItL{^Q@n7<2XHieUw&pWqXV#I0{XQ~9T-$tGkeLc1Q&J&*tm?q
MOkBsW}xKasJ6icd!4;>pC$YhJ!SGY`WmU`ZEs)doYGE^xM&PWVh-3)+h9WjhjRQ$MudnGhp4LSP@CZeeyIQ=DS}Etf>H?rkr(byR8GMm-s2DF
OgOIh%X7kfCa%8;?jDKjTSg|0X|CWYHqv5a1TnF;8HM&Q<A5pmXqHVzFA!*&nnTLcu{&qT8?G2Q>=tJYaN3$EsvBpXy$2*ZhT2^T(I{$xcn|?3
U?h3`Xm~)N5`|(q>#SKa?CK<^ZBodjFOYLQ4~+Yahgcn94d88*U>h7PoXNNy2dp*3;w2f^<aN)QLrtq_n4&}v`B-3RWW;$6*N-1!V5j8v2RRs<
<1A`JF{pkWOFD&AFE$vML5fI3MB^BPdhA8Z7}#q!Gq^^157Q6HId7H9mLH%+g@P%Wm>B`o8YVhQ;cBQ{b0KL#WT-5X4V}K*CkpJx8Y-CP#Zgm)
(n|v@$6O1VC_|#?={HTBA~Q1?nB$@(y3IpQgG|*+6K19}Q7%M|ms(=g#u}QAG*C!u9MOXX%N5HNCN{<>%}GK@U`H%eN<;}GDpKr`1%sP~2O}A_
4H?8aQPWxxFmgF^qn0hD-~>D#LRKeFTIjmi#_2|sA`m(V*f5$8eiP9qd$Ev=q3B`7`tgHsFQSTgIU*0m1UQQ1Pe}svvO!Z+p}+urpnn}fKp~In
l!%E60PGKlhTEsqdSZaA;VfRdiihbWO*D{%4gwDnBA!ru`i6}5D_5Fej63rMb=Oy3{}e;p=3pkG3yTUAP$`NCS{SJsS^;2^nKDR&k42Di6ECNW
8g$7UVQ{pCn8t_Z5iqE7qefwI+Pe1Eur(=jn`_OfBlxOxsMdip<$?Lm>=Ba^n3O{(VZ@zROB+mUIpNAhfE_iG94U8!V%Y$*Z%0~E>RiB(<t~i~
CP3B{)ukA=Wt`5Sa70cC)_R_jec+U(r!XZdG4`RaX?}YOCMAx_TFe=YmRcnG03BfU^0+ZnGMRF-HX9HiqId5xl*DSi4(le9Q%wX-7vW+WK9i_I
^TnJ@OiVRN1Vm89PO(tMO;AA<QKl2)#X;Su2f^Z+J{+*U3mzDt@u*KPIPLGHPjilho#741t+pQFsvicmi#29O^_8NEFa(X5BqA&%LgS3{Iq^<V
AOd=av@}3X|1&y+z{eX59=9OMMj*I`7+>mV6D2_x)odxMq(vE?l5z71+|X=0kOm&8pl>wxSd500OPRFnF0VjCvQRNo`mGp)@O}hg1n+cV0_vA8
nKK0?1d$MRYDgi8q-hF3qzH~hBJ==o!2uu=@p6m8OsxQo)q1@6c}0ggdU&2lA@qVQ1b|Q;pllC!CEyvi%@jnnz<O}uAxgBR1u1Fdjj2gGLFI_X
Q4r1Lau_C4px|SoBktajc6#v;(OO|@vq7gPr1cEitW|hcpP}k@ZxJ9B24Gy$cTm+q_*@UVfSHEyRB_8J;KYO$lvKJd{}_7#EQK5lWvH||Lqni(
@%qE2q}m+1xp0`&!k9B4ESSuxVMH*VNv=s_fpcRfhY_|`3|gwD3LuD<<_&Y0r-lq@brGz)X)JQ!Yey>>GHisLlQMC|h{rjJLtxI>iHdcYsODlg
KtQ7jJ-;GBN>?imXW<|SYGptNaw)t$46B%_5G3A#zw-P2nXY-$&cN*Z?ZXMU<FaJfC$Zb}`ct9R*$_Pj6z1cingR;~Ngq5okh;x{q|Kxo8S96_
-SXkUJ0>#*iV6^*LXt=Up-L2qFgG0cJf1-HCmGuym6Ga<Au}n7WH?_L#_2U~<X|vD!YKyMt`a+BQ&EKE_ji~!^QfjFLWVtn<KG|@?+GT3-*~pp
S#nZg-&n)2r(&O0d?Z6?swuOyg%9+8Wlfjm-1Ql93zirTA*7-g-zEq#gkweEN`aZlgb#6?Jv_xjs)BdL1pt45uLtUr=WD)dK%g#RbOivKHHy)!
<Y)~8rCvfhX+YpxVM9vL6Cz3H?dbb+HYh0zWyCT9Vhy2Hf(z+PJYD6GsQuh(Xs&}Lh_txONX#jevy03@Jvu#94v!DeJ|6f4$q^K2#4Fr~2<BY6
QX@iW955urLj@5Ls!9T=sHmmT8VW`dDyC$q5zw00m4ZVy+6)XKFhY0d=Ly_WXaXcgn2G^?5IyD3W4ymibJHJ8du{+d4(y4s5PDQ^&!J+(@)}}y
q14ZAFChtrSPaRAidl@OsDD!eY)B3h2f|I^;$ayS{LbzKhZI#i#7MZ5o*JtRrAC(N!`ap!FrRJi9Rq)4KVmF;920Ez47H&A;mJm20N&<mYA0IJ
Yb_cBIQ~v}^dG$m1U^ciAj$sB{J{Wa?MJaYKy?1gV;V{_Sy09d!4;)+;*7hl3ERwF6cidv_ksDr==fC<1n<f4oa31O+kN)Bj@M~G)UeKY*};N{
Y}#_BVxowM3aX%{YToJ_&9$+$QGS(1m4ewLo^7}!PT1ZIDj;!!tEIDgvjRHJVVc&nX<XZPk<F#fj_aBX*H<}s&MKm2F`Vxy&=g`ZGc3YIG7!Q|
6B4r`z+)h>jCW1mDWwev8odz6oIrOc0%0X<sCC_$Amk<yq7+10A)rYlVUjG}INoL(1}FU_YOJa3v`~agP*6amq@hScg(YJ|lu{|qa;j4iTSR0D
LPU5N20E4RhN>ijGa4xdNJ$`qCI%q3cX*)96X}i3lBQFb&=GZXw=8wQ;|xhj1Vp1%nF2zrpv1$NM@Vxjs{5(}ISg)h>o<YeL$7U=O0yzlFv5m7
5vnp+3M|a)kgRu2uofe-&CDI#N}6?sIyAXhqDx`1gQy(!%zAU9vQuJa?1qwSGYX1~QBAmt?XqiBrD)rsCLn1h#|IEnEn~FI6a|_}ELLjm9owe(
)@mbZtZH!U60OxYs~k<?nM5-)Y%<=7b9t5$8;-FJ!7VQ4*}W>`iEz1R6(%x<n7TuUb8}7<Y0i!eG$EZE35+P{$!}b`1e%5A%c+K>uADm4Gp-g1
w6H@(r5JG2T5?m3OxkF<F#-<fA=BTVM~NQ0Uk4KuvkL51Ae{s*DkyC#PMs+X6fnENCh#6GlbO10k>$08m{b!DTrJIN*Ct^=KlAX2$b!oV+&Bt}
5G@>m$4CkuoCJpxP=RFN=#vXU>`>G}FpR17Y6$NiF_X>*5_wre9E^!)0YgN>(tk^^H&f9&7%gDLRBEeQ$e>7-gd(88Sg0(_Q=0>wsMqLCL|Zwg
uw=Xs86=X1msd4M*=$)UJ@ig&>5Kz3CxT5qQ1Ft6gw@7&)M;>DQPbsvhaoA5AnLzLj#cO&XH`23<oKsSdud2b0~0`115E(X8yJv=WtsZHdPlB+
+P2zj3Kot~(*laYbqz?ON|}RJX@yNC(3d1Jid&Th!x91@LrjrnM<#%%;f4w#))|AKs>GbQlVf5EIUI<^8W__vEmK)c)<^+?D9VE7WX08$ats7R
NSfAM9L%NEVJToxC~*Pc9(cpirFkbu(xn8Dl9Z*T3Q;>pqrT!o1!^GcYpe!2w7f0F@RSszKu|=5BG>CGpsEu~BotDVp-5E1KoY4E@gDBj^Y7Wl
U3=pTz*Ea~r6`<;;sd~SRsVDeHyiuxc+_AcaxnT1{5b2l)W(z1JplvEB@H4ZNR3c{PytHPseNJ#0@+Ofd8lw6ht>)@K@V{3t5WVW62@ezqE}Vb
Aa;_04Ke`;NHQjYUMhzK%3&pFWY3U1Im0HUUo<_SeSM4}Ro>~0N1~yKA0P~S^Z++VfxU<7DIzt;j5^emKXL&8n3@8JqCVNvOc2%~G-=U%@&=S>
IcX@MiHK=vDJULJl|s31Ejozi=8VZrNd#2WMNCliNu=sSN>Z9Yq|#Y@yvv&=22fJWrArkd1LHxMC}JYgw5DO1ZLv{fG}T3r)NLA#X-OpssX}3<
B`V>B(3CWkQ$vXiRB6>|Xb!ok3Zh{m8d!j(>Kz812T-~KlSpVe8bIWs;#V~SWSm1qEeB!mJ)i*?1o#kwL(kw;``8Nt{Bj!7=&udY@75ZQo$F1K
OeC9iGAJSl!d10GBXHnWRg4uub}*GQjFlxT6$*wB&PghRNaG=<xK+{zQUHEnc77Ahh=V~BjS-TZMAR`sr#LaQmXIkOh|U*SEJ0Qv(`nFHu|X1I
&ZxvVl7Nh1w%F0L6^%Gz#>~ZywL1oJMx|y<kT{-%<R+64a84opf+B1l%*?5I0vjg6U?6tYLPgptf!1J{lsO|#qNOd6(iDS8Qvpy+g(y$}(1}Sv
L<2~)5K0D-I#@S0PsLU@;tzoOdQ6Ag>}2?%HS$EYbk+@y&3@)U*3A(KWXw!a9+83Kgs5o&$muUzyeK;g;{$~<2<a{5@7R;i;f%B75Ip@%$T_>C
_U{uye{gZ*j6_VWXxe6&H;gGn6fFrz8^aO1?bUTPQ*dt#3?VB9#_=*Ae$hZs%O8}LMfmw2BUi-t>5kfPcasny6<m9M0GMz?K?GHaqX`-czcRdQ
u83Tv1}$Kvwk)xLAa&|@{4!^sSfxw^OiDl^$+!b~BSAyJLqqNU2y{O{ZYYvgQV2Spz&-CGh5d3V_R4U0ST+(WLW)chxWj;xx^fw8VPn7_68ppR
Ke-YL35f~{B&Gsp4{Pi|JJplio{)Z08TeR!fMQio<%jTqv<7m4Viqna2kDX+5b7XkdH@_tkdi6ts2&c)1Uiv^djg$z6jFz@{e=t#OGJT6WHcE=
)FPFlhxmUVBk4h~{(OuLaw)#Tr(+~WgQy9JqQq0CoTL*?6BAA>V;iB-Fx@>LX{q7({qMLK2ETbZ`;b=JrA0OyBqxGRC-I>;`cjc;ar0y{62e7E
Au_yNI)doN8EB(zo+t(2LaD+MZTy%Drh|@3PUM+F_c!|+&=|r`e+NQaqoSSime>$6Ee!=Alm#?*CyGkaa7jCX9Y<eizdDEN3Y9)ezVqfV>L+8O
2z*Az#GK9{u=gXC-bO+2J+l7K5cU)5*5L!mIsu5?@&VaCku<mN#)3lfSI9iSW)_7r*dJUUe@;Rk>I<7(I*BBi2ntNOb43CCcA6<#72$7N7OaO7
0N_PLb+HjJgDgP>15Z-uNUEABq@ziqhFC<#;ZkZta?%{(a#MM5NkRh0CBhK|mB{kqX&%@ES7m@=B#ANEBzri@5JY+iesZFE9r#Z<ki@p!xrnf$
s>tSCp1LkX7aA;r30O*+G?+M|2}3Me;f@$AxaKkmlq`J-klJKHO%~6_1vuE)-I$xCu4JOD5p<f3#v<h0^G`ad0-r_ujz$=NNCa+Tn`$a3jbxGm
`82?A1MBbtXGlY7>)50yD0UneB3Y^_seZG_0QvmkK?*@g{Wx=zXC$sia31JiKGy^g?QlU?)Zj!%G>DT399QugSd`-6`7h=6nuRDRm`H+@p(YrG
B2t1SXee3`G`NC<YAPX$sHUijDvER&gruZsrKb`GVJRXg7^x|wt`cGnKmzeT&ojmh6|A6XMv<VZ0>6#}4pN3y5ctSAI-sAj5c<rAr?9;vC1Lr}
{uD3L%GQ2doRJ`4xh?_-l9x}U^F7o)n0~KzZ#qst50e!nLnq}X{aX=9dN5GBW(_J)j7vfl5rAt!34xpdeIKF-;FO>$fWrzq_7{37=yDFX6LFQu
yDv#lrh+9Y05kD}%q^26f#&Z5B-v9`O-2wlHeG|jJ^fVPWK{`p!>x@KIw&xl|2GN3sg5Nhh&198W^T6AZA(K|!;(>;ps3469gMD`N@Zn7;Ur8D
t`MLLJ|_8Py>f)*u9}nlDo|ZIm>{NHj8xsEx=fg;(=t;SDS}o8Q|Xisp#NnsNWOu<W=v1I8F(5P(H0?PIwP&oPCeB3f@)RyKfEAZfPWv;f22O&
AOZUZ$$)=lGJ#h`Dkc=HB!FBpnU)poX@qpTSd-kYhchknw`EDIC2C=$)XGh#Y6_<`Rk-e1aD}q(jD}6k7fJoYh(Ec=<0|d56}XjWGwB{=JUZBl
<?M)$i4XvS1ZY)Db-X2xVI@2<=J^LpK|qPz&<7JC?kB+diDUK~Au}Sy%UUd8ieT2ZX2DAo!$qo1{OOmOEAYdc=;<+^q_8pgWH@v7&y=J`a<;24
0k9i`bh%TfG!q&ecjV;oSyD^09<GyIO<^@O38X4Oq$i9QPG06NG+vy_PmjxzLh*@p#BSVX{TjOIgWJsM+25CveR3@!5<*18uni!QEKHI@G_Z`v
4hDc7Q`9A>qL?75DUgb09ezy%TcD&I5P2wmrVzlU_{by9LFNdjXP99qk0q#(`g@OLs)v8Ql(af#3^?mL7;N1-e%mGv3#&hwDlx`Uea3Xb7WE)F
>M2Nv#M6m-h#lt=AZR&0@HQSh&YA6Jf_oI+2NmyxZ!pMW4t%&8lE5ULYmZkmqMb)Ip&oH7h#DMfkRGybU_xp|>?MW<DjKF>i6}{`WTYbdwnX6x
2a-lOMHh@>tvRTBy4V7R3<M0<pt@_<p5*{fJ@Gj1cBO$*vdS7GM4u*4jOMCN3Zu}Trt^MqbX8R7_D*Oj>KkleqCEE`^gb!y4v6^uvcG1jiHzcO
Qy5h5PP>e*qy~>Onu*A`2e$2SB;sNjT6oTXtN}=%qI*Lj_zCyaYPs}Jht^+F!ihRKXhY;7D$Cw-eoL?h6_7B4vX9yE4!05@0F4BL5M6*>+A0yl
7y}Uo0LBa8a}Phk=jf~1z@c#>j{<v>%MQvW+}6PYWjx9PPaOCW?OP$6eR_7N!8<yrB6YTjLMje2+QWh*XlQ))2ZI<5CMxM18sTEor6LX1G$$pY
wo6-J%axg!N*UNvkkL5EVx?__3M()aBpHCg41pBPLd+-<O``x%5X~<k)iF{~l|wwhVjv)hN*XJ5a)UzQi77}TU@t_kBX(6)T_zVUs$inc4c-nC
bBq||!r^GCgDesNsXlrPhAKJ`vYQNH2$JiDpz7+f=bURbtVxb)SvjaVXmb>5tdv&Pns|o}90r;SnB*L^a^p!MjvGl^6S$hhjGRf+pymRpi3KHK
qZTEtF*$HZ80bn0UP(ffoaPQ2CKF%^bO9l)iPJ-k8*G{vLlas4^ZY&!W!BxL$qfO@Ba0;zGRVwC1x!^_5LHD560tETF%c{EnkU{FM~H#%mY1`a
RpR&z3U+*lz~e3PlNiJK$mro5zoXt>4s1ne6}FbjN1V9IiV6Y~Nf>41*|)&`04C-8`@{E0dO~q2kBf<>!AFIcZ0PL9_wa|W9|VL++d#&MsQtLl
j<9g#MhU@K$8GMK2jVar(<c%5VA7aA&{gXIznCfD8^{Od2hf1SI-vxyfM1a#LJB}bGA^X#h$R``Ovy||>CMF)mWsM{tz^u~;#WzTs$xwIEd*-;
6$Al{Np7&h;!bch78!viGEFiVFciiYF~Q<M=m@Ust;<%7<kt<+bvH|e#~MWn8NeDC=*CqTX<FLCD9X!DhY0*Ha1;$GLnM*pV-Ap>4{)oTovJZD
h@LwPnJOw7lg12AtqW9O4oJT9iMZI34NZ*jj98ry@Ij&FqN;W*evQOy7zz45R~NLN-uf2%{=~X9tAkw49zNm+&`)}t6C?1NLMDZX3RTC)sA6I0
Pmco`ESWKr++jT7pmXd)38;Qm`GD$AUsT6ucYKziN}#Pq6favLF+jv&juPF-9>_5k6L>88p<VD90K*-O8VS6g5uFqDSyDy^k{w%r0QEZx2A~gU
MWGY?@PH26oN&NKmu88-80GSg;wybYOGOGlt(t0)XoylSIU@)x|3tT{h5^u!J->v3BTURtEpQG5c$q=e6JZDlh$Mitc^1*9$_wZd#eQ=@5uNDs
-@Wer;dhy;=pN(bhR_8gM6{m7227-}QpyDcKop+!L;_185|M>RxK4}sKpcG#<b63laTO1u0Cphjuy)^qECvG@K67CL?4SYAL_A%&KRy882?yfG
uqaeF_~(FeoO;vdNbNck@}Zncg)BNhC`9X`Q(_IJfbLSwPp)GTCl-rJO2kcmLGF?o+HCeZ)0FUlJ~SD{r4(l(Z^`MJ<ECb!#e=vLJajK9Z3s4s
2x6mb^8T;Q0Q-Mu>4p&sK#-szSKfqW`=ut4APHrHl7N^B0jVJgBB`M$N~lsMBohk&{;gz*Xn%C+rm7-|D3+87Ab3h)k|8i{RZCRURH;P(P()D9
$Y}^AiKGH57@Fi5gyBRy5qUHXP$dk6v_(Y|BuhdCF$)qD1pvK3J7CjSSz1;F5P&2GgbJkJ?+MNZreUOrYzk2j0#PL^=A=0el2u^>KN0>CP+>>o
_1`8ho~5BQzWCNU+)tC4Eag7rF$0E#`0zLt3uzLOtMkr4JP?8F5r`Fw<!XcGQ4uP^7^<d?0gD@RXy!GLws9DONX38M{c?U9_;JC!3jYV~<9VCY
TB8c)XZ#=Ms-<FX<X^_^-l&X3X%QVGXxh_Yom9Rc&@=&Tl!lI48sSdex=kO$JQ6mpW2s_Qxz*fM@YI}Tt9>9EZgi&~>{)_Pgd<k9;!5}J7)>Fe
J@~KMDiVHJN$14Qc+O6^rmD-+*6<(jH-gPlx-99MxS1wfjVGpStGpIF@jQ``@7nWAifMVrLPj=+Ek2bFx)o~F#&~cVMWqhrRnakQJXv<UcbmK>
8y9X+yDA%K^E9}7@2;^gI@I-M7ct)RYpb2tbU9GE7{Lsfah_MilrHnfQOieT@jfS!ww9@Dy6IbCQuLo(E8$)}U2Bn(SRFa6=*p{h=(?Fr+9hjg
^&8V%HuhvaW8G$ldcqo*rW#Q;=3p43;W$YX&TU^EDV%;?0+-fxR<+4e<(1@BsvH{7Kzslq0A3+Q#+0ZsDIUG#wFGxKk<uT(Im%BNsF8q#G@C!I
5s4-)tdJxq74spdG)A*|UFaVZ#l(b#kAXchU0`G^JaIA56|g^LyZ~Q5NF!Bo0Y!}k7F-otx)Xwt^+Yn5c?2kFp6EC9R=4%tK>Cx3bm;VTdge5j
8-?QGqN{R4RowguQA!Sx6$nqqoTj6>sUL@mHB^{aiIoHkjvYimXZLxlI=0c$jr^8+K~W2Oe<>R86-_v6n!d9zc-k(s^+h1thgRasrA)%rsq(58
Z|z(7UEtP^CUi=`(*v>>qRz?V2b-Rk&kmT1CtF7ku3(DHP8wyPvI=8u!7}BYF0d_!rp)%fH^GplPU(uMilV0tQBl;tH6lL%grIoOk5%OM#w~hX
SvR6>nT!imG!63d{;0AdF82aPptWOTg~uvVh!+<&u6p8w9$rdf$0<3f{lg2E)q48wPbbbD2)ls`k!V)e1T1U1g)C`BCgwd;F74{v!b7pH)<9uc
N(v)U;<t6WoHW+y#2~1aP=;lz^W=%GDEiiH+7?Gf&Q)a@#)qg;C>m0sv^kh?NQDXpiLjd9q_sh5Nu-Je<g#nK2PI4K**owdDCna!+fk%s_(baa
Iyafrbf#U7ZtvHfdFK0XX}(V`oVnDliMQrL`hIz$^;#TN7b2O9DS6chg%U0?bQ#gV5{=VmEu_w5^xQ7Fl<?_zQN(=^VxpLZFRJLPl{O|jsY;Q3
+=)tbq{?a_#Y*kAu7s@HQ(jHYSWy(b(8L^|-8dfJr`A-YGaFIxibSEICX&f{LZQ=bRKlI9g*2^+LaHPyZOgOCC0i_1xi3w^St<13q*L<lsygt6
0kTUJ+q|u3Xsro?Oz3Y-rgBBMM>L%HVIteDE#84~V~-qH10f5@XyLrL><*ceBI-=O^>j<s_s3Kz8M&t6rt~yKr3yzyDrvOLeN|#rGc673N28)g
)iOk9O_FnL=z~jGThO@`Nz&=WMl~tYjBSY{X^Izz@QdrY&A$(F|I3FDeUD1JQL{xJY!1F%w=X^1xbd7+WnmUc(KMK-OOVaZNzk)(D{Kn#G1a0`
l`48+x~@}1p+Qi%MyI8OERM9$qL?8ZQMuIIOFXs#C?MR-oj0&u?x3aHxk)x@cT8$X!L?|;qX9%0$7r>)jAaJ&6)P1<bxLS)8Y+(1F#wRG6Ku3-
L95o?6t|aGF?6YLzDsXXT|I2cNfLpo*)do=Sd;*&5K4oaz8QT~Bxe~&gs)k0S!Z_bU7aag8<0an?qnq;-rTI^(8`3ViDMTuVUvyKQt?ZS*967X
T$3i&k%F>Pe^tVV8pSi==~tW1I=?b9TY!V6z-`{;DehZtb8uCJMUWc8!)e8*M7gZxwsJFOf(@CFvjSmyH@5Gk@MOo?c^-~lpl)JG12n=ua8ev{
<UDM9nD}^nCl2DEl^BtH-7p;On5ZOqdK)g&U3Yo&yW@kmLLHRs7Hn051y?u#u~-VB+c3k$nBiWANz99Zq|0f>%pgs35W*L;)pDHhp-i63%+^^l
;bip0lO|SyOhO1GSB#knB%eQg`Na=KBv8ykiyB#ZXqA*E6S1M1>#(qAS;fi;35-cL%Dp+SH#OO&O-r9EN_$sGaob75lf`FP4R)*L8jjr!r;dB<
x(M#Zi@{$R%n5G*JDfbXyrj<z9Se?_-N*8EG;szZ9uKlgl_fHI>nSIh3aT1<ZB~b))1-u2S{&<L>|~>pp5s>=ip5kRj!rXUre(6#q9JcCCNpZ7
j@=F8lYzX<-if>1NSq|vO<a>KxW*RpX3W&iQ-P=L?<!&vE7fLX?jE0nRGV5IP73b(y;JTz&yr$aFoekmsTt|Y8F;b6BZd9G2&n8tTo^bYaoM08
Q9x`)OD0lH#PLWChf)~WGGR;*^<Lir_>=2kF&`&54P@#n!nr<L=F1U8X~cA*rt6}74-oMBsG0VOn2HQz1Q|B{Q>)QGH(bDS(c*<`Ev2-w@x~g}
P(+l=EJN?JPdbSniXOP}1FHgbB!~<JgSg3$<<5qPOHzc%)_E};0FFtb+mX~ExL8h7qLG@>xWUO^hC7C8%_eZ!qSQ%np^|7i6n^9%9$k9}7EGwR
^kd{3AwGiroe$mNMO{SyGP9~$7&gQu2i>(4P?a$>L`^LXAz~delq5jg0j6p~C7>~|XmbTqR790eAmnh0ponQ&qKauKPvV5pK}{nNe?w)WU?@T*
pr(=`nW7>p0&1hHRa6uKcd;QdlLJLl5^~f9Qb@#6Bytkj2a-If<Y`PvNJNM3v(_}yNi>sGK?hqD!35u49T8DVQqfHX3DFudaLLIUi46{jifAZe
L6m~4sL9oUqlIjN5)nN_s2;=u*^jJ03;4kI-*k%$R&s^*_67;<s2kr>7|`U(hbO{Fa%)Plcx6~3DnA$oOu`Cut8J|l8xtj>Vj?+?L?0aW6U|PI
4uT+*4P|1V*r%TEkxt{m6lNjGleGV9Q)SXkH7x|xmyJ%7$=pn19Cm1vlSNljYZhYGORVdez@TP<r7R|}7fl{mVrrC4G|a=Bn=Mqlv0;q?FcS-+
qed;34b*XpAg+Sc1x!=XvU&y#EQUz~fE2VL=U~YiCjO!A4!&hRBtw{nORr+`zsg-FZvLQrB6t;Mg1p~{lzGQ!q2W;JI(jzIMP{c<aLF?*!rXAQ
!jwqGNa9#ogI6yU!GMVokQPidt!@;?kj6v_jc|bi3nC#PAU5J*6h^GW2{0V7aG(*$)MiP9=I1#PNis#vR9xC|OG`5rcx><-Sf8?RRJBXgCrZd1
5;-X82TO=e7s@{Q<Z|6Jj%-1Q)d51>{5T2Al6=KU;V-gRMW@>tUZbROvrH(cV-~1+h(q1yd{lb}r-9-%Jh8EpbBd2*>7YSrV%(F|;-K$=KMo&Q
eVeA@(=XCY!$nkW>b}1p*Xi9pMNLM2z8ayJXJ1ANL5!KV<6?-+2U5e6>OogIo}`YgY0*a3H#gmmciOIs<D5(#n-J1#On%Rj{tT1!Dn^irFrY*-
r6WnF5HPgH4>dR;xfOmpQ>|#*hd9ednL#{eV7RDbrdLocjkLBRNVTH{EX<p6(rIwjruVpFG_9gqQ&v)l7~xAQ$jgpqA%vn7#jUloH%p^eFi|md
;A)#TY9>=fxWq)tEUB4kgKV-kL39A)fZISWW=j|t=(@p$)?~=tA@JHG!#($&OF(r2(I|6x%@~zINGTR(<`;U(W(Eb;Hc_UEP)rL8bdDzOozj-d
u>je;!F6Lm#xV#w5@s2MAz-wkk|DW*hCv`kFc)cvf|$U83~3ZFYSsXQVmD+QFkmSlkZWzUK~+YYj9p<c^5HC51ddls$%s&ORofkC#zqi!*D%7P
m1^4<qM8{I)xxGh3@jNIC=x7dW2=z@1C(aVGc_E>GTDuBqb&s9YfeEjE`b~pm@chqVrx`j<u{uyrVf@4&5j0X3f)<BGfrwF6hv~|GcgL$43fm8
A)SFbGl1xsIu0;#0OeSRf@E+eaR<BVe~a%}^;L;S$hID0N`aA3RF9b5RMB%NX#~gTnS~KuQ1@qW1jJaIY`*;e1naoI8OBmFEJM^iRlKI1jxsrB
A%+7=%A*y_iSN2`WknD}n6g;5J3qbQ66GJ&ziO?_n1YE;IKf5k+wzRhen^;9`xnTxS7t+uQZ#{63_;>*4iG#yFOPV2g`kR*m_T9zmW63(MDB1W
cE*}#&_i>*14RV9%!fHWX~YL`YD8xSA}Eod^0Anru+NsqAm}9nrliyX<L@G$%>W>$@0Q;M@T&R<DSw=(=s^1~udKL&@<#<|8Tgtx{Aoc#*O@r2
g9xPp?kY?s3RY-n?Zdk+$C2uh?n)haXe<SY$yh?(oa+^uX_rZD#L`NDvmD*hOk^ui=+wU|ajpZ6DKo!+*)Y<8)Y}bpguzJCf>eqQ*K2e;ai={X
by2J^@L3FECob7IYIe2VHqM6>-!!T_VNy<r`BHb?hYoeL9dl%27T$O$a8JBw@PMAztge6q(Pd<?2C@L9o?cdS#w*WZhm$(;ay@4}an?C)s@}AU
1qdUPMXXW+P-clpnL)ms926XTIYyyS_Z?3tvPYOZt)dNx@no*aP9r8{<U*CX14`(j9(UB{qk>w!pWGW)t1#3|79C$jZElu8;fi#H38&;YW~4ju
tg`M%7nFx1EL6@}o3K)u*Z5Qw9VEIkh)7*j_g-tF`_>U;QDc~qI@KO!?cV&9%B{;3wT&X6N@veqWJ$2y_Q~5a7}{>jaXVzHTB(pog%;9_Xwr)!
nzDx2Xvw1+4ZG>QU8zFxnT?k9>gM`!0PT`lModDpDMfRqPCD7unC;uqHExoivKWM-re|v*vQA$r4-=#a^uwEkA{L}dTnQwu3OE^sBHu|&O}KGT
lFgGWR7t7MMO;x#$SA4Wwbf{l#1hAX(IbmUFI3Tl=AR52L4w&zDwAAJ>Iwl=rjWWS-N#dy4@z#57@?sxGAYMBxW%Q26z$J?nT`%(UlW%%cXpde
069`8b66xeyYCeRC$eR0T4lB^--@J07jilAF$-_oWhz<PaJpr!EvOe<og=4H(um@U(y3}wM0iAWqE4Ff&QnS{O%ij3c6Yt`=PlxmHx_~3^i3>j
H-2gon;30JXbCjRo0v$A*~`BfjiEZ4bwZS4jU&BbmEp{@Cu&N9gaU4ulM~w-Iw*9SLcuh<)a6o*pbAX~Z^wPX)+c*(aUG<Dj@)=Ih22MjhY{7u
5lSJ7Agkqg$g?Raan4kfyk=z$5w#nqC`de`d}%@2Ei`J_Z3sp+9#o4HBI5+Z%Ar7Zw`0L<rqvk&gg|+QrcoII3tVtzv#3}EOCv>+7OEs{E(nN&
Yz<Q~P{HFSkm%Ij=3$5~ys5)F95o1}AjdZl33E(GUL0#^N+Bv<QRP9z24nG4r$gg3ICrMZnmn=8auc2)3EPEPxb^8(dJB+g=br&S8#IHU(3&ni
CyR8HZ=EE#;CI8)K-9TLv8)EnX+4^NY<O!7bn-lPXe>A$L=>Cm-C2dTr&mFXBfa)8y1ckj;wrIG(qoX-uyVJD4I`HZ8mW4?_8~g5WH3%7@hRXr
mUi+lY;Rh4ZM0Eab#)=Ey4BVt3MT?XA{dlWl`0m1?BwyMLzJ9E&>Dh6$*4RTMZ}QVbLbd}@V^f7V+8MI;+|3g*m-IL*?JFF>!Q{ZKpv|B5ZKs?
F9n;KMGWW%ffy`oMl|>VsmYIQ#qx~++@`Nh$GBD584q!QUO<OwI4T{qIh8!eK~><afz1a5LnuU35K}=@0aQexLZHHsL;^s{gfb)&3Dn9wz9Z4o
DM1&hCY`WVwE?PPhD4o;NSY@((=k;fCW5AzwgVANLqtgw3}~Z=R3P+KA0FpdYSdkmMy)3eCc&UXA|S(@z~Iqs3SBn9%f;BGaGGpOG7Ksd27Tbk
rMXio0#(Z(TZj*|Dzu_BC>Y>*a2GQOY@3l&KWQCFF$<8xN^{o+qbQx0RM2fkbrJP~JHy2H1CJ<i5<{V(jRp^*PKn*zf^kd&9N!os03m>q0Ez~J
W@U+prWry4Rv?k>R#G-e)ts9nAo+T{$)woT>eEuPR=IO5p#E=-hmqxE+~QS-Co`aa={}ebJP+F~j;re+P*86OHchrlNT+RamqjNAsE-9t8AYJ`
;0}O1Qz5C}D2YDbB<B_+E@K4u>SS?X$RphG8$h=N13yBI0Bqzy!I)7WQ65rdIJh=bsQFX}wN7TCZY9*sCxAMmxjFm2ULnNpQ)Hb}6wV0sGh%%%
b8eek8sI$?t3t)ZW2jSskzibB5!vYPQ;TYA0`laB-WsSpx+h5w2@4p=rVq^qU#1fj40qr;0+})(NcePmq-rM)O*vehWev%?D|jCIB5fQDo3#%#
4+6i#eQZF)kS}f6*-w#xKb;{cRN(R;<Zd)Y$W~8{Eu8=<pgm{m=UEklJ=7`IuzHlJ7KX}UqU-90(*%jsn*=fhFy?9W<DrYv^_?$Ga2fPWNEA(z
TM9ms8cH;-gc@f!@VzwF3UdafY;I)zm^p|EshCJjaGgLj%#(ze2)&OM2^FI#w6#a<ufI>mw_Vs(B<c1XzZavQ4Dcq-OzopNDPqBy&B%5gVXE}T
0VGy~Jud<cY~j7Ie*}jk+@^va3!DW4+X9san#+TF;aQfh%U<1c2HDGu;B`rR0u8S)q~XJ04i5Nekxfq4aWeMIgeb00DWw3RC`X0eFh+1wHK}m1
W-zfllKE1w;TX8}J<EyY$B8Bsq-`Y@O06Pj38z%$w6bqn!f63UbZaz)V0Lb;+b9WM_f{gsf?zJhAc#U5l3*q^RaFtmm=(4vL_i~3*im6{&V&wD
xk8ynltve#bu>`tk<^$)EsrHsQfRW_qQ;rWB*Fv<M)@YP&lJj~ek)U1Or{IT34ryD=plo@9PB$g1|}HbviBk3=#sh_bHJVg7!1mI$u%};0)|>g
Frm7ZolvBdWj8>rl%x_-Va(+?<lMuqXB=e1C8ES&j17z$7s8KsSY9yZ%-~HkvTrqcPXxC);K<3u?>1mFf@)H3L={KKB<aXtNgs+obPnUz0YEwS
M@SwGlX3=t{I600_siO<+OP6vNWl@NiXfolv4uW<SHw)Y{gLntigyQan<!3z0*C~?^y!}#2X$3Bf(JHuHLZ~bIUGIOCXxI2d^|wlO#=}{1py(^
R>A>3f_<3--9^G5p#87ey7Sia;)zKm8%0qxgf!6wP%uo?BoPEOAxcuTL`<P1q(b0W6;G)-@D3@c9xCb&&>9KMO%YDM;NDb7ElmXlL`=ae;gt+j
QmC;RKWD=oOA#|cjfo)D1GWIxu>}LAX?83O${HOmoK#?xaCn&!9w;FplcEEF2MVX42UJs}0qhH+IRI11B?<IrUbsChk!ks|V>YpxEKqJ`K5${D
fzoAJH;NG`b)3^woY}vhv~)4t7`e+8nHd3qVRLn*lQE*1_S2Nunl>LG9Gu29Ew;h1>4GQfgvGMI-IkFLDIq3s6ofBp^MpOd@#(?(0X**ZC~3$T
PH&5=_$X?OfJo?U>g%Kk;Pi^5IAqcKdAJRx1wcOZKJ`AF9!3>A$=6X2x_MbG)kYl8J;GjS%^!i_d`I4|^GSg>9rY6p<MKPpw-U~BR$LLm#btm4
MsYC#Kh-!KK#~@KM?iV1YHFG^2DD7F|9R_y{$1dw0s5aYet_$^{Dw?{X9_qD$>|S$h(9=86GilbD!PoEjYLUF613Ar0?{!Nlq4VBY%|-91XDz$
Q5{{3u3QfR;a4QgH}4}!Ni^~>lRe3=+avuaT9#H+HgdKKDOFI&)dW>&h@L0u!Fs;q@yPxV%<@9k_|E2)1VU<*s*0h9F4uach_lonok;VmLpZBr
Shj3KKu{C|C|Ft2L$5O1e*0J%iDQN|-|&$i7<Zy_Oa=vTs!{|zQOn`K+q;^Nl5YlB4ircgLP0)89tQ{D3ojT;UE#BU=xewFgo=WIpgCd<Bcxp_
m8VIqC{~&@w4!4MOvMENQVk&#2G2y<?!IU&)Qt9OyFBcw`w=*D%Q>=D_;;u8oWq<@(9$8|8w?S}LOge|6-rR@Frl1s2j*c^7+55xC#ZPS6A)C)
%|!)60U3JngWXVLgcB4*QN{S>{%A=T2%#!tTWB$pT=9|6sU}*{eH3%V^ZQWX`^pqoxKEMlXeBadOrJ=uCon`sm@$t<6n$5q^cK|b*)uDXpK|Tc
z^=)vR>nUxhO%z46dXE!eB*o7bI?yF6e133LLO<69V<a1haep)FeJn$-pJ6RM@T%BsU(O}DTY_7IwaBzpa+?71G0ivfC>d)kPE!!>5r=*1a3XC
L1x<@LA8f+n?v2ur)@xOAZ2CP3UuPotvys#XX~5fL<ccf8i!ku9pyt@-de41St;u()Zvn4W4WoCmqVx=f@s{p;JG77B#;G65r)lkBW8u7@dG0D
4BCnmVgR<_(i_SwG=&}8(<{*jTFkX5>m;JQk=@*?iKR;-vZPfT!ec5TG|H)Sr&mKrrx}{m%XgTZ8afU!Ml#4*%1qO@fx71|p{_3Qn}N8>>kC#!
pdv{3i98WUAjky~9GE1XmI#ZWlE%h#H<7vC?^ND|PUSEfn;|>R!}j_2^{R^)!4$H{!mwE0ydxAYWKT$cc@)zH_<Q~r&T1G}z&sqDA9NziD4l@V
gjZ-{M4%Rxa773nUIsi5G%g2(6cnD&05}kezSILgfRDo-h#{zm2X&WxP@Om4%;-T!@k5F(pD|7Y;L2^O>~gvNnubH)!!~h5L2bW=sCp)nZ7O~$
!kvp?qYZIn`@=&?`LdiMp7s=_3?R5zQ8{R$&=CMq6a`Ujif320>-|(v0!X4DNjI&B{hlB7{h!aM$o~)a`Tt+2eTzRg{T}ZrC(GL(Jw9c>zvA&;
-2c!yA8;UKM9MamP)KPNKE(<qtN8x_sL<twegmC9c+F%^^9@k85FbCtuv{$}AcramCY(Qez9QKtzM|^nl)t)Me_HE9IW{ede*viA?VP@4oXP&x
{s;O_)F0V3G=J5n;y7lbO`QsEHI{N24?Mc@)=4!Z12(@HMP$!l$nW_U0b&IL@oOD$-;UROz8{nCf<Jwt-=~g0vY#GrT=;5YcySc?A+)>>zgGV2
U3>cH8usFGIC!4#VIQ3Q(NR@ZR4pJ<K%vn-4~eq)y*ug8R&cY{iai-R4^#gCp1<Pp{!g3O^$++@2dm=f`aUmP#nI8pJ74@=$rRy2LI38e=l
"""
