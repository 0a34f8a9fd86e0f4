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
import json
import sys
import tempfile
from pathlib import Path

from xlwings import arg, func

# Lite makes a real error of these names only, and only if they stand alone.
ERRORS = ("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!")


def _solver():
    # It is unpacked on the first call, in place of any other version.
    folder = Path(tempfile.gettempdir(), "deflot-lite-065ec77e")
    if str(folder) not in sys.path:
        for name, source in json.loads(bz2.decompress(base64.b85decode("".join(PACKED.split())))).items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(source, encoding="utf-8")
        for name in [name for name in sys.modules if name.partition(".")[0] == "deflot"]:
            del sys.modules[name]
        sys.path[:] = [str(folder), *(path for path in sys.path if "deflot-lite-" not in path)]
        importlib.invalidate_caches()
    return [importlib.import_module(f"deflot.cells.{name}") for name in ("functions", "errors")]


def _call(name, *arguments):
    functions, errors = _solver()

    def for_a_cell(value):
        error = errors.split_marker(value)
        return value if not error else error[0] if error[0] in ERRORS else "#VALUE!"

    answer = functions.FUNCTIONS[name].call(*arguments)
    return [[for_a_cell(value) for value in row] for row in (answer if isinstance(answer, list) else [[answer]])]


HELP_1 = "Good units that the buyer uses (units a year). Must be above 0."
HELP_2 = "Output if the line never stopped, defective units included (units a year). Must be above 0."
HELP_3 = "The vendor's cost of starting a run (per production run). Must be 0 or more."
HELP_4 = "The buyer's cost of placing an order (per order). Must be 0 or more."
HELP_5 = "The buyer's cost of one delivery (per shipment). Must be 0 or more."
HELP_6 = "The vendor's cost of one scrap removal (per disposal). Must be 0 or more."
HELP_7 = "The vendor's cost of keeping stock (per unit a year). Must be above 0."
HELP_8 = "The buyer's cost of keeping stock (per unit a year). Must be above 0."
HELP_9 = "A defect rate such as 2%, or text such as uniform(0; 4%), triangular(0; 1%; 5%) or beta(2; 38). 0 means no defects."
HELP_10 = "Optional. What to give, such as total_cost, vendor_cost or cycle_days, or a row of such names. Omitted: the plan and its cost."
HELP_11 = "Optional. One of integrated, unequal, single_disposal, non_integrated, rounded. The first is the default."
HELP_12 = "Optional. The smallest shipment allowed (units). Blank or 0 is no limit."
HELP_13 = "Optional. The largest shipment allowed (units). Blank or 0 is no limit."
HELP_14 = "Optional. Shipments must be a whole number of packs (units). Blank or 0 is no limit."
HELP_15 = "Optional. One of these, or a row of them: unit_cost, salvage_value, rework_share, rework_cost, screening_rate, freight_rates, service_level, weekly_demand_std, lead_days, lead_days_std, min_order, max_order, step_days."
HELP_16 = "Optional. A column of values for each name in term_names. A blank is that input's default."
HELP_17 = "Good units in each shipment (units). Must be above 0."
HELP_18 = "Shipments from one run (per production run). Must be a whole number from 1 to 1,000,000."
HELP_19 = "Scrap removals in one run (per production run). Must be a whole number from 1 to 1,000,000."
HELP_20 = "Optional. What to give, such as total_cost, vendor_cost or cycle_days, or a row of such names. Omitted: total_cost."
HELP_21 = "Optional. The name of an optional input, or a row of them. first_shipment and pack_size state unequal shipments, and step_days makes the size the mean of deliveries on set days."
HELP_22 = "One of fixed, uniform, triangular, beta."
HELP_23 = "The rate (fixed), the lowest rate (uniform, triangular) or a (beta)."
HELP_24 = "Optional. The highest rate (uniform), the most likely rate (triangular) or b (beta)."
HELP_25 = "Optional. The highest rate (triangular)."
HELP_26 = "Each lot's count of defective units, or its defect rate. Blank cells are skipped."
HELP_27 = "Optional. Each lot's size, or one size for all. Omit it when the lots are given as rates."
HELP_28 = "Items with the same route share a truck. A blank is an item on its own."
HELP_29 = "What a trip of the route's truck costs. One row may give it for all (per trip). Must be 0 or more."
HELP_30 = "Optional. As for DEFLOT_OPT, or status for what DEFLOT_CHECK would say. Omitted: the plan and its days."
HELP_31 = "Optional. Those of DEFLOT_OPT, truck_capacity, unit_load, policy or item (a name); or a row of them."
HELP_32 = "Sales with a row an item, oldest first. A blank is a period that is not known. The rows share a season."
HELP_33 = "\"week\" or \"month\"."
HELP_34 = "Optional. One of demand, weekly_demand_std, expected, level, method, or a row of them. Omitted: the next year by period."
HELP_35 = "Optional. How long the stock must last: the lead time and the days between orders. Omitted: one period."
HELP_36 = "Optional. For level: the chance that it lasts those days, such as 95%."
HELP_37 = "The day of each delivery, in any order."
HELP_38 = "The good units of each delivery. Zeros and blanks are skipped."
HELP_39 = "Optional. min_order, max_order, vendor_stock, rework_share or screening_rate; or a row of them."


@func
@arg("demand", ndim=2, err_to_str=True, doc=HELP_1)
@arg("production_rate", ndim=2, err_to_str=True, doc=HELP_2)
@arg("setup_cost", ndim=2, err_to_str=True, doc=HELP_3)
@arg("order_cost", ndim=2, err_to_str=True, doc=HELP_4)
@arg("shipment_cost", ndim=2, err_to_str=True, doc=HELP_5)
@arg("disposal_cost", ndim=2, err_to_str=True, doc=HELP_6)
@arg("vendor_holding", ndim=2, err_to_str=True, doc=HELP_7)
@arg("buyer_holding", ndim=2, err_to_str=True, doc=HELP_8)
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
@arg("result", ndim=2, err_to_str=True, doc=HELP_10)
@arg("policy", ndim=2, err_to_str=True, doc=HELP_11)
@arg("min_shipment", ndim=2, err_to_str=True, doc=HELP_12)
@arg("max_shipment", ndim=2, err_to_str=True, doc=HELP_13)
@arg("pack_size", ndim=2, err_to_str=True, doc=HELP_14)
@arg("term_names", ndim=2, err_to_str=True, doc=HELP_15)
@arg("term_values", ndim=2, err_to_str=True, doc=HELP_16)
def deflot_opt(demand, production_rate, setup_cost, order_cost, shipment_cost, disposal_cost, vendor_holding,
        buyer_holding, defects, result=None, policy=None, min_shipment=None, max_shipment=None,
        pack_size=None, term_names=None, term_values=None):
    """The best plan for a vendor and a buyer: shipment size, shipments a run, disposals a run and cost a year. Under the policy unequal, the first shipment too."""
    return _call("DEFLOT_OPT", demand, production_rate, setup_cost, order_cost, shipment_cost, disposal_cost,
        vendor_holding, buyer_holding, defects, result, policy, min_shipment, max_shipment, pack_size,
        term_names, term_values)

@func
@arg("shipment_size", ndim=2, err_to_str=True, doc=HELP_17)
@arg("shipments", ndim=2, err_to_str=True, doc=HELP_18)
@arg("disposals", ndim=2, err_to_str=True, doc=HELP_19)
@arg("demand", ndim=2, err_to_str=True, doc=HELP_1)
@arg("production_rate", ndim=2, err_to_str=True, doc=HELP_2)
@arg("setup_cost", ndim=2, err_to_str=True, doc=HELP_3)
@arg("order_cost", ndim=2, err_to_str=True, doc=HELP_4)
@arg("shipment_cost", ndim=2, err_to_str=True, doc=HELP_5)
@arg("disposal_cost", ndim=2, err_to_str=True, doc=HELP_6)
@arg("vendor_holding", ndim=2, err_to_str=True, doc=HELP_7)
@arg("buyer_holding", ndim=2, err_to_str=True, doc=HELP_8)
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
@arg("result", ndim=2, err_to_str=True, doc=HELP_20)
@arg("term_names", ndim=2, err_to_str=True, doc=HELP_21)
@arg("term_values", ndim=2, err_to_str=True, doc=HELP_16)
def deflot_cost(shipment_size, shipments, disposals, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, result=None, term_names=None,
        term_values=None):
    """The expected cost a year of any plan, such as the one in use today."""
    return _call("DEFLOT_COST", shipment_size, shipments, disposals, demand, production_rate, setup_cost,
        order_cost, shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, result, term_names,
        term_values)

@func
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
def deflot_ea(defects):
    """Ea, the expected value of 1/(1 - defect rate): units made for each good one."""
    return _call("DEFLOT_EA", defects)

@func
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
def deflot_eb(defects):
    """Eb, the expected value of 1/(1 - defect rate)^2."""
    return _call("DEFLOT_EB", defects)

@func
@arg("kind", ndim=2, err_to_str=True, doc=HELP_22)
@arg("first", ndim=2, err_to_str=True, doc=HELP_23)
@arg("second", ndim=2, err_to_str=True, doc=HELP_24)
@arg("third", ndim=2, err_to_str=True, doc=HELP_25)
def deflot_defects(kind, first, second=None, third=None):
    """The text form of a defect distribution, built from cells, for use as the defects argument."""
    return _call("DEFLOT_DEFECTS", kind, first, second, third)

@func
@arg("defective", ndim=2, err_to_str=True, doc=HELP_26)
@arg("inspected", ndim=2, err_to_str=True, doc=HELP_27)
def deflot_history(defective, inspected=None):
    """The text form of the defects seen in recorded lots, for use as the defects argument."""
    return _call("DEFLOT_HISTORY", defective, inspected)

@func
@arg("demand", ndim=2, err_to_str=True, doc=HELP_1)
@arg("production_rate", ndim=2, err_to_str=True, doc=HELP_2)
@arg("setup_cost", ndim=2, err_to_str=True, doc=HELP_3)
@arg("order_cost", ndim=2, err_to_str=True, doc=HELP_4)
@arg("shipment_cost", ndim=2, err_to_str=True, doc=HELP_5)
@arg("disposal_cost", ndim=2, err_to_str=True, doc=HELP_6)
@arg("vendor_holding", ndim=2, err_to_str=True, doc=HELP_7)
@arg("buyer_holding", ndim=2, err_to_str=True, doc=HELP_8)
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
@arg("policy", ndim=2, err_to_str=True, doc=HELP_11)
@arg("min_shipment", ndim=2, err_to_str=True, doc=HELP_12)
@arg("max_shipment", ndim=2, err_to_str=True, doc=HELP_13)
@arg("pack_size", ndim=2, err_to_str=True, doc=HELP_14)
@arg("term_names", ndim=2, err_to_str=True, doc=HELP_15)
@arg("term_values", ndim=2, err_to_str=True, doc=HELP_16)
def deflot_check(demand, production_rate, setup_cost, order_cost, shipment_cost, disposal_cost,
        vendor_holding, buyer_holding, defects, policy=None, min_shipment=None, max_shipment=None,
        pack_size=None, term_names=None, term_values=None):
    """OK, or in words why DEFLOT_OPT gives an error for these inputs, or what it warns of."""
    return _call("DEFLOT_CHECK", demand, production_rate, setup_cost, order_cost, shipment_cost,
        disposal_cost, vendor_holding, buyer_holding, defects, policy, min_shipment, max_shipment, pack_size,
        term_names, term_values)

@func
@arg("shipment_size", ndim=2, err_to_str=True, doc=HELP_17)
@arg("shipments", ndim=2, err_to_str=True, doc=HELP_18)
@arg("disposals", ndim=2, err_to_str=True, doc=HELP_19)
@arg("demand", ndim=2, err_to_str=True, doc=HELP_1)
@arg("production_rate", ndim=2, err_to_str=True, doc=HELP_2)
@arg("setup_cost", ndim=2, err_to_str=True, doc=HELP_3)
@arg("order_cost", ndim=2, err_to_str=True, doc=HELP_4)
@arg("shipment_cost", ndim=2, err_to_str=True, doc=HELP_5)
@arg("disposal_cost", ndim=2, err_to_str=True, doc=HELP_6)
@arg("vendor_holding", ndim=2, err_to_str=True, doc=HELP_7)
@arg("buyer_holding", ndim=2, err_to_str=True, doc=HELP_8)
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
@arg("term_names", ndim=2, err_to_str=True, doc=HELP_21)
@arg("term_values", ndim=2, err_to_str=True, doc=HELP_16)
def deflot_schedule(shipment_size, shipments, disposals, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, term_names=None,
        term_values=None):
    """One item's run, a row for each event in order of time: the day, the event and its units."""
    return _call("DEFLOT_SCHEDULE", shipment_size, shipments, disposals, demand, production_rate, setup_cost,
        order_cost, shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, term_names,
        term_values)

@func
@arg("route", ndim=2, err_to_str=True, doc=HELP_28)
@arg("truck_cost", ndim=2, err_to_str=True, doc=HELP_29)
@arg("demand", ndim=2, err_to_str=True, doc=HELP_1)
@arg("production_rate", ndim=2, err_to_str=True, doc=HELP_2)
@arg("setup_cost", ndim=2, err_to_str=True, doc=HELP_3)
@arg("order_cost", ndim=2, err_to_str=True, doc=HELP_4)
@arg("shipment_cost", ndim=2, err_to_str=True, doc=HELP_5)
@arg("disposal_cost", ndim=2, err_to_str=True, doc=HELP_6)
@arg("vendor_holding", ndim=2, err_to_str=True, doc=HELP_7)
@arg("buyer_holding", ndim=2, err_to_str=True, doc=HELP_8)
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
@arg("result", ndim=2, err_to_str=True, doc=HELP_30)
@arg("min_shipment", ndim=2, err_to_str=True, doc=HELP_12)
@arg("max_shipment", ndim=2, err_to_str=True, doc=HELP_13)
@arg("pack_size", ndim=2, err_to_str=True, doc=HELP_14)
@arg("term_names", ndim=2, err_to_str=True, doc=HELP_31)
@arg("term_values", ndim=2, err_to_str=True, doc=HELP_16)
def deflot_route(route, truck_cost, demand, production_rate, setup_cost, order_cost, shipment_cost,
        disposal_cost, vendor_holding, buyer_holding, defects, result=None, min_shipment=None,
        max_shipment=None, pack_size=None, term_names=None, term_values=None):
    """The best plans for items that share a truck, a row an item: shipment size, shipments a run, disposals a run, cost a year, days between deliveries and days between trucks."""
    return _call("DEFLOT_ROUTE", route, truck_cost, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, result, min_shipment,
        max_shipment, pack_size, term_names, term_values)

@func
@arg("history", ndim=2, err_to_str=True, doc=HELP_32)
@arg("period", ndim=2, err_to_str=True, doc=HELP_33)
@arg("result", ndim=2, err_to_str=True, doc=HELP_34)
@arg("days", ndim=2, err_to_str=True, doc=HELP_35)
@arg("service_level", ndim=2, err_to_str=True, doc=HELP_36)
def deflot_forecast(history, period, result=None, days=None, service_level=None):
    """A forecast from sales by week or month: the next year by period, or its demand, its spread or a stock level."""
    return _call("DEFLOT_FORECAST", history, period, result, days, service_level)

@func
@arg("dates", ndim=2, err_to_str=True, doc=HELP_37)
@arg("quantities", ndim=2, err_to_str=True, doc=HELP_38)
@arg("demand", ndim=2, err_to_str=True, doc=HELP_1)
@arg("production_rate", ndim=2, err_to_str=True, doc=HELP_2)
@arg("setup_cost", ndim=2, err_to_str=True, doc=HELP_3)
@arg("order_cost", ndim=2, err_to_str=True, doc=HELP_4)
@arg("shipment_cost", ndim=2, err_to_str=True, doc=HELP_5)
@arg("disposal_cost", ndim=2, err_to_str=True, doc=HELP_6)
@arg("vendor_holding", ndim=2, err_to_str=True, doc=HELP_7)
@arg("buyer_holding", ndim=2, err_to_str=True, doc=HELP_8)
@arg("defects", ndim=2, err_to_str=True, doc=HELP_9)
@arg("term_names", ndim=2, err_to_str=True, doc=HELP_39)
@arg("term_values", ndim=2, err_to_str=True, doc=HELP_16)
def deflot_runs(dates, quantities, demand, production_rate, setup_cost, order_cost, shipment_cost,
        disposal_cost, vendor_holding, buyer_holding, defects, term_names=None, term_values=None):
    """The vendor's cheapest runs for dated deliveries, a row a run: start, end, units started, good units, scrap, disposals, cost and status."""
    return _call("DEFLOT_RUNS", dates, quantities, demand, production_rate, setup_cost, order_cost,
        shipment_cost, disposal_cost, vendor_holding, buyer_holding, defects, term_names, term_values)

PACKED = """
LRx4!F+o`-Q(4jw8A<`$9{>GBL_h$4|NsC0|NsBL|NsARLKq+lJT&&60Z;&8A6{+j#DD+_`USz=*uZO4fhtIi8v1**&%1VZ<E-CpZ@dikj~qMh
^gUZ?>kF{ey>8VQM>~#+yxmiZUDn$6FuCA`Q??ZyuGDpFcV}Lm!A(U$KKtjrAhgnV+1<4iKvOo7P^1(EEe*&p000A_KmY&$0edt9Lv28EqJn`y
9Rp3Z16O39XLH(p7qc&U=dU_+3VX9n@4lvr4j(i=(8}$Cdo$2vFMG)m2c9|eW9gw@?6V!#`LI)#+3k{a(`?lSF7IvcceguDhm<<zYLn5>9RWu>
79CN$z3#o`cQpp(#oMNBY^DaHwJr`vb9JBqXbbPW9?rYo-#aQPwza2~-PX<7&8^r~InL+az<B^YG-wjUNC5S&ymHLF-FVMXHqvHl)(V6G4yXz_
6>t`}Lvi-^d$&CffB+2uQiH459)|C*4fDze-T-%oJ78~gMR!x~yT{Nxitn?j!lmzSs#^ALTB{v7*qxi2D0baj0)(A33!(Q8i@lt}JD3}>-J@$*
Fk7E{uSNEEQ|R1#z2;ACUcugbt_<$(yIjK9b=|Q#x@e^U1*>K6V~9I6>VRUDQCqU$a=Ef71u`{QExgVLK-&s!*LLfzcXxfl>^W~_hbmUb(w(*)
L|~rX(WORc3EgmL4td}W1M5J23+pPXp;Z>OY+@p=m|b06b9Zq10MBJQZuh(n?{@67JpceVnV!48_8q;4MG8?uqCqJJ4wlZ3y@h%-@zvSf8m~Yc
^a6`L!0Apjuu;2pL7Y)t!L#3eb*>FG5EDRvfFLHB14z)w(KORZ;+saMWfLc)c_0HoGynl9kVFuPpqeJ9q|*UIN`9&BQ}U6tk5fYk&;Vq5fq;g9
Xbk`)YD#KoO-Yl~)5>~kY3dqnPf_Z7RA;3cG}<FgG-;F6^#C5A00TyV8f`sLNu)?fnkt{Pn5U_gKOwbEH6By-Pbh6Csh|J@)CP}G0000003k^b
AOSQ0ff@lcQ_NE-vTai)$~6y3>NND8p!7|kfEr?A07;~j$Pmy?83<%kBT=WKk5ki7^*pDPG->Jp01Y$%007V*KkecOf!;7GD2x99DyYBTt)u=M
|406=>sy<VpMmaFVMlI!zs&!t+x*<R|MFx16mXrYPQMN!Gp7IWKlWCaNX0nKZe-(@9we@jTsB3jWkBqxN>r<;oH$_ulT@M62hLD<muLD(_8&6*
zcY{fw|`#d^Sp|??Pbg7aD!|DzmVo~vY|Q}A>z_K)Yuno>z|+Wlc2U6LPAK8QS5?I>2SCZX#|?3{?C4=kNf&GQVpYm(jUjQ<P3ojSc<wl#UK=`
&QqPK4cBVAK`HKGXW$5<B&?t~A<4Z@7)gUnGgo@h2@^{U;+M+R#iT1G7&66yhj}x*-Gd_=Ngd|_X7J3)c3&3{b=1X(yzxte_;T}GLlLemsp?-y
W;NETTh$uJbs{mQFNQhoyrsn)3NMSubzJ43(P4xzkwOV_2`BtVF;P#;-EZ`FwxQX}km$yauLVN4n+GvSA6IW_`kj?$PJQ3x!v0v+v(CvH{%>dQ
ryA*=S02`|(sah**5^gwKEiFBzYIc1K7ZByNo}6Nvg@m9BzU?R%y3~Q1{Z*E!d4U*8g^lcy$}heDvOh(mxloLhN^-7um`~(YULx(qm1k_tvBbL
#cF2l`a@V+7mMl`YZBcmGnW019Hj;%ZY%e6qO`MY$M_GwFU@{muP;6-I_EFyZg>5`S8edDzMP)qM>mLEc=cx=-$bQf!Tg3CMb;Bt-b$msB?@Lh
lZ{95HLSDlhbeo_{5ZtC0>fl3iq#7#j&LS?WP?CN-!`wUwt2;2c^3A1J1Fco+cBF}B3JS~nrW9Q{!2Z^QgI>mAL%5K^pB^xCrKg*2y5MTa1aCQ
cW=laQM>6T3{U##-uX+^xi@X6{snZLi@GxkL%+?6k9BEEiBSCVR)`7tqBPoicA63zY31bNrhx#2yR(z%R$yjSd4fohLpN><tT>iFf(2Z0O#vY|
>3}vpr*VuqwpLNJ=2$HWHUw*9mFHJ0y}x#RBLL-_O~a<kaI%rfb(GDgi#)BmD=3!jj4kLldr3twi=J%CD>t|X=_OQyTBv~mL^al)h4;xdk?j#W
@G~2g<*JF|MP#aR83IAD+lyGn_B_?SaSZdN9nhH)q+T+2SLE^=fd*Tgk1Ebcf`ohuw>|>ty$o7yE4CirMZP$gJ~llm7t)-%lUY+foL#crq<7}O
6{1QG6-hd97HCkQ=(v;N)Zywwpe0#A(%)C@^gucPd~_s$22Gd;9D2S7zfSMj?b?R?jYng-Q<o~6_dwvvRc#u#Gb8j7&&fa}DHYj66k-&mY^&l&
j+;hCe+S2QQX_f>pyCLJu<_^hv_~q?|9t@JN0Gzn&eRH_M#Nn}ZJjS+6A!dulRQfLR5c!YVpI<jyE(^B>W38<U%{Hg=iN$3Z$+j%-#rw`Lc<Am
L}CLoD`M+oOoQ6cOSRjPiCj>NlsPz+2pmXscU1a#)p&cXCnfX!-kSixwVU$@3WO9T+OOucsH)o5TXB_g#8#?XWkD5+^OsRMDJA>8i=F>=h90dP
d;OSZ)?tJE)XmqeT|NG0`yRM+`t&{31XN=@Qn8Ko^vq^awfAw!g7ww{K2xlpGyCdueDcQYjKQ0o?##K9nroD5CmwS1fNirSqjMp1d9|C$ElxKa
z(QhUP%h>&>T@KN({J2&EV`2ATK^<(i)||`+<nmyq0Xw!Rl<JA5K^j0Bq$s>X{dsW+S?Omi!i1XF)moW!<tu4O${lEoP2tUN<~8P5m5bWk}k7R
GikNl!`((oK+q(zpQwndpExb|sL&e_XwuxANmJ%$(vC^Y-ZG%eswzHL9HLFX6l0j&;YFc)IhaI_8_RxgLC2C064UGybG;Si;%3VCFWm_Z>Wy2=
7nph_nvo13+^{4TBC27PmPsLpXFoZ*&Fdp7yQtM$SS|3M%Ff=2Z!4o#>a2Cq?yR;2ef0KHRHzODxq`^XUz75v{@-!GJd}IZ_T>j0qEqVwxxkdV
HvDhGU9Tw<DtqYx%g|>OlGYUDkW?B=vhVcMm*IPUTjXRfYNkf3;;9T6@{LtKV%jTqoA*NgXNZi3)zB2ITBpDJa$v*zB-Ey!4Up;p@Xkkxc?Tu+
GYt4sr(NXZ8Mqs(Xk(9-$CgfNi|E62u|ydL3Z%0j!Lxn61BN?r>|gC|^ThHa%fxczcAuUPesi4pGZat$M<}!*G!-rq+JMu2+0Wnc=;C(k$H9Fc
=%!$l36&dm3=bx&CPwnf)`}TGZigiM+#e(LXNM<$ZVY$$cJ-qea;NDW^iiSfH^zQFy<%<(3z`-S){!0tNpptC_ILJkT{)C~ax2k9&t$QTDES-G
$}<GQ=>8=@Ai;j_0y_wlNG!Rxap?AKe;Ory@14$~WAP@5YlYJ|CK#$;naR2sAmb@TYHErs9*I}46mFP?he!6zXXln>9CJZ7saT@DLpmHkT&k05
w<hh*s=GtM;GK_J;z{$fYZK4aWY;UwD>FE=+NMj6a!FI*?H%PUM~#iN#Ls;b!c-=r&fP9iRoi^(>JZ9&*G2w6gXu;k%;x5q-hR33Wt$R+H>0r0
p4`69AC8G4NHum_)*QO1AgZu7E4qYmXEvO;1{t(Qv{x1}&F5Vko$X;LsD&`9Rq`q-JU5BLQu0K;Q5t?;kIRkxmVt4@H9-m%ij2kd()5@U(X@3U
AXGVl1e!ScYiH@LxZ956XGXO+?3qI9ewuSfy5TNwYt=0ZYcp{8*8J_=x!#$6_0JmbM})Ph4ed1ZB(+ZDyX#3v$T(zz%pS$s@OO>?&IC=Ux@Z@#
Y|vtqYap?NRT;AGEdYVTCUPy~=H&YAEGWUsu>fTXYUsN@$8=VGGgJE2<UR-X-_J38k>El!+umHohEF{c3%|p?TSaw;1`@t2BZR{-Vc69LTx7Ep
C3kmq<HuYNJV^8<_k2r2<w%IXW^{%k(xPa%s=G<px|QhfTcbls*&Yy;1}0lo5XV_H3(I(&LWQax^2jN(B#8{~Wj206o!;_M28XvBgySd@%KDwl
L6b4Mq?yKOJ#moFlR0g7DjyfcdyCf#va@`pt^QQ6O&pUMRYnM^K}OG?D!6DAEF2rXi->`s*kmI<@h7h$q|Q~&7->YdN?ocTK<p)?b+xDKZJgyt
qQs}nP5&gV-1Zw*!qcY9O)#OMb<tU}RTHYSy1Lz{-EfcS_Twt_<--~!OP@XK#c2l6#57u&-D?lU36mV!i@fJTx+?8i={1W&nU>33;{o#gh;QWs
t?+Q#-F$Q5?b+$|b2c}JG?6)>GFgP-$*znd1q6_Y*ks41-u7SZBk$E;=Q!U03=}{UJp%+q&qRo4k~#+tEO14CBAX!mbB9R`eRrq1{fFV7j=3Hm
6br*?3K%n4Dl8G11AVVHA3|5Wyk$V5BT$73y-+f3JvrUiwU~_!0|-y!1r}upD^i#6KN$QRPTtwqQ#+EmpiG@m38WsxL1bDKWj4uX3k<4A!v4JI
`+fS?&2NUJ|0+7ZJIN%IR6iL}WQ_Mh{=ZmNI|*bb$)13Qs362hp5Dco&>O;uwA*9CbJ*uO1Beg`83AH3Kt#m>&;Syk|G6f%MR@VoTZb+}aW$eG
>O1`Gjh`>&mIc8RI2Qz*VW8=J`T8YWTP*l&ZhnWS(Ip_oPn@2<eBj$^3v5xNz~COBg$+a??xR&5#ndRm6&`v&qrugP@#p)Ai{j{rGa&;XLndW~
*c;|t9yq@X)MTQOaSivV@pFR;j_MY^x@V;`|2~2|7A|x_f&dK2Nl=}&CV{n?OvBm(23Dm!d}koq+(uj!eYvgi35K9V>Lb>FcL$D`pht}a9r(X_
*UPVf1Ue!3{QO+kkkyK+&g49>n5U8yNT*0t4zkQbrL-}SjTAG^V~7jp+-5^F`7<T-NvYE(u62&TO1Qdsl0c=zdKQJ|m@I9Y`H??Jmks$+LMtoc
&`*|jXM4Rvq=ys`iwG$MX2g~U>7!Ek@jmE&-AS$|p)yoNjZY4XT|mcm5jQ9<a`Ftgq0F|G!4{y28<4dHl3bZQFLRcZf6wcpsU(CX43KT?@}M3*
i*6?am$jdT*561UF_N5CFY3Zn@oYg#QppQ;^@i>ujV6YekYqBk<5E~=8TQPW_3`^YV+0g-Ruu!Yhog@EwZY93<*V<p(_#mjC`B0eD5Wp^c%A(p
S}%Px8H`IvhVMcRC`j;s((ygDso3Lh`us!7?Z@(`+nf8k-(3*-Cse|=OiW}R)S9?iX&MWR%R|u|$K2_}^$lUy?Cmnn_)>NwJUP()#{?OAG8iJp
AHb6b5lN_7Xi#joGLs;HBw!UFrAT<Z66xD97$k1tf^6TDYweHr-E2BZ2b3y7U@XKxm*?`~uR6Q1%qS|wS*61$xn%ZcJi@~TRzOn|jOLWuemPSV
<)%<Xo~*8V$YKV~VyPtFFj9$d%pVR|59S4^STPM#FWW2oKXzn1xl!=DM_Tfkqep5RI+69wd+#=!%GPvof7?ZPtC1w3K?D+1RGXuWyRO`Mo=_)p
^SqTRQLSvXgEv6MQG$puixx1b+NE(YN+uaakwk0VxYVNrw%R2w(vw{h&Wl)%TUX~!-lC^zMB^`a%qjLg2qjDi8YMzWHO=!~{MW{Cj}!gXG#0#7
B54vbWbT*sRT2Jy=M7pqzGTeSm-WvS%{^#gqQa275I8;h`s;c4PQSf|y^ROLC1Usace@Xa#i)fSN|`Gb3W&ptIbp%SO_Fxiiv6;u43Br(_qB!Y
c}Mfc-c|gK)-#N<A9M`HwPhbH;66$+m|K0)(t^(nYaoHP4?^ADuv1!|?#|^-q%_b)yLk<J)>EuA6x78TG$=}x=_w?LNrHtHsfcVuSy3Jr`HrD5
>hqC0y<~yq$9cC1yys3ikG$u4rp92VzMdP})Pc|Ip3}n%_~L(qtnVVwU@(7oXQDQb+2IUrys0N-%)(P~CSRnZQKQ;Y<3_>b>UrlG=&JEFFPC$h
+{m!R{GMB8Luy2NctOYcufJsxAA*eO15v-Hsrp9MDQ5?D-=i>=V1<%Qgtkd@0%}xA<Zw)%IZM7cq!hjeu$*o6B#I(VO!ueDH9C@#%>MNNtCdtT
6@Lf@cUh+ep`1bBn2$d8<pQ830TE3`f%IDOn!po847wa^;L!y}c)BuvtE>e;nn*p-HQ2so4`<5?5x={S>LtNMX{w-AST#BcHd|paQJw4*(Sg|o
j5HEKK>SfcGnE+rYm#k(9Pcwp)2_aACoiPj)Q9i@C-K_+6z9|0M1i<#&bjO9+n7w%%Dbq;s$jc;n#&+uN|R{?2cIrSDfwG%FhUa{>N|)rAx2a4
-Rh%r&X+UTlc$~%L5G#Cew}A1;eAhmiHMHAAZYIFvHe%pLK;FeEfiyL$h-V7by1l((iaVhwu3p-Jr2{#j+8;}qS7^n`}NV)HwM7)C_K%L51I!j
VD}ba8HWVplTK2?+Nw$jWk-hHx=xxlRIUjqNd*F$M$~YK8+&bnK`j+IsR|Wo(`bVb$k_~)5)u(+>d~aB4^5dV&&D6TOzPXZ#8ZMI0EozeON@aT
?850><PRF^?!$d5FOwOBq9mlf&%{C@9hqkaH9A)ZPoEb){=RY>G*MJLM$1^Jf$4!*u+~ZKhbu6@KC>faz_y;Qa5Cve!9)p5l`z5?ZwQECLX>7O
9{~i^I!WPXL0iMINGf4!$Q)nUjV=1UC3`$4?Q*keqjq~2+OC1J;^A4`8<iEqH5$~Rl_g5ONAZ^^ffwPOaf$4~bpo??tHBDkVYrp5j0Yl}{L{}$
iF`<VN9GPK{qOoP4E*T#7U~<|7X=hW64N>&8A%BQ5hP%qq7;n$6j#c_9$uU;od(9_GjRz*UY8z=uO-2V2SWiUEnN)81f~Sd*+=3tSPO||D7Pt+
=jP2~@Uk}W^}*gzHR7A-RHpF3={|j$(E3B`;`~8L3_dW#6s|tUFqk=gnanA+8~V*#@U=Zy(?e;dBT@MyJ-%Np8xjuG4BvvHCBYWMO`Sd&QyN@n
0%D{d+icU42_Zr#C(q)C)Jk{HRl#!EQwtqGr-g}ZdWA+0L1xQg@ynv))Ohd;d^>$1=rC3VqY$J&(;i-n$;T7Z@~h+M*4>ScUH3P9zsm9WPVN1_
%gldSR7p&sP^F3(0Y(cHw3$A4nM}Gjuh;X+gpb@Z*SR=!$l$B_C@e@tLJ2I>eYBTHV=_Ct*1qlMkl1m~hawgfA4VMALlCK-m-2id+Er0V6(WF1
bJaoV5lH@bI;Yx+L9|c5%8%Z7IEUkI1PC~O2bw-}-cY-w(q47ssPKbG?Hk;Ct&i{N$DECChEMY0=Ns=<qhm}DbNc*}mugXHk7PFgaER8fVm%)z
kqIM)<FldB@X&}o1{?djW>OFjlm#%jJVEWjPaiKP?5c&lgF^MUl_kf~l?U_sN9c7~r=p^NQ;Y1W5U3qZRZ6hXf$nvJuA{nYgu9wi#*&5`?<IF9
Mp{i{kI7NOQa{S*2gMVDBY<!}-4Mf)5{C8pGrmPOFfl{9;9!tT!A2d+b6B4%aFD`1&~u(d!}i!w!6#!U!f&;hnsTYT?S&_KpDrwMZ2v!wq~kR^
^^D;{?ZK>Z_CQQqVxcsYyA%00-~|3JDoTjFx-|^LzIt-`abgtm@oIZw-ilH8_57SPlJm0hzXIg%#h6Ed2Kqxy|ECp9Xd=rziZFjTaWdv4q=2Mk
S;#taRNz^My!^8awJ>+c_}-?MyPt36oc@2*3{9jhID)gt5=1IXB$yNgF$QBd^nW?d=lE8`y&NHa@8jZ`6`fFmpa|kfEBROw2uYuQNs_Jc%LvCr
A`a<F6W?o0MGGSL7Ir>waeH4Xsy`>WiF3t<(>6cImeBSr@T!VcsXQQ{qv@#Adn$)ZeP0K1fz*4$BQ{LM0{~DFSeF3StxicQrrl;Y%Hq$DSG!u;
$DY$HJltd^JrrGrlbWCo`T0Yso<9D3JG$~WI`Amym)U;MysSzQCky-vp>4z#Bht#Fr&fkFsXZ{^n&vt?mHOCDA~Hii8}f+dvzu`%g~DenmGV|A
fni(=n5b0w7T@Q%Z%I~qwB5rajV<P1X6mu>xs3R&Q%Cbso^VVZ=R}&yBqbDru#(ZfJLAIT8rZoqU}8O-tcOQZbRY8kes6h<6eS)78i@i4UZq1J
R0~xY+d-)E63%D^8B+ZA<*x2L<jFlZ3YL9t;agU0`BBtS;lh>#C4q?$)YFVMLTXvcR;NykG8<411UTonbY^k}HFu`&LqCV*Ihi%Agh}lz@~?QY
pH8<ts5buHdMLZsAFy{gj&&lsy-JWlOtq1l(|P$aB?~=UZS`uoOc0JWJlg+&^9%+wp3Vo+Y)5=4ofx&GyKSjq9b9gM@$RMJ@7+O&(8knyL)PbV
x%P1={^}Y1EV~>1K3Mv^@H!%&A3uT0OR82ykKuKM@Z+%s4>}6kQDlhakmui=pqZeU+MI3-(i#l!yl(06%|mqb%*T#o#O7ygXV=G)Lgko7FAR^+
ZAqwQ!~#_b(vJ}=^oOq4FZB6u=);E-%%O~!g-ZI{qF{Aitsjl3`Z&U>cGVLsJ7IFsRG*oexo9B7Ne`Q5-OA_bxyDz4?%XmmDchzlxn@XuAaukv
1q}^StWiOXHx7wM62og_iD_CQK(J+HUTpVB1{~UhvnQrLiMpN?O-|&Ud^u+&6D75(%JpDos)}g@ajL^}m|Eu@#Bkg(&7#3_(GsBhp$mv#mA)I8
kzQ^?E%;vdF*?dyxm-^xb7!pWfxa{swCgc&Z4G6`Y@<>fO!3^{=a<Z(ZCS)I0$IVDxfGbeR~*8bT)0=XkSU%gtjE*h{R-f{@n38iBJwDI5fByy
1Qcccw@8s`cHI4Z)d*|!x|$L)8T~DpS;y|@#pE251qWu)s1!wA10HM{x)K+-Yl@2BDS=+aQZV$8%V8B4aN=^}XvQfzH>gjt<o2oYXE@9#;739Q
#ny5P;%TIdk}V#(4@$u0_|aQsnD+aRUr5vHtr(#81B)yn>e909AUytRLo-Nmu#zF+^VWKo9-L9hOcn4^EV)vV+DSgc+kOTL4VD8c$5uq*LNr!0
AI_t#9LtGBezZ>x_)n)8qzO=BKUxE+y&D{sYMB&2mX$#kzBSZ`?6s5pEtV`n#d9U9b^FsnPwK}5aTtuH*NgqBtP#sRPwkou4|nFf)kq7d6t8Fs
ges0xE&4r*2&h8gQ9z;z5*VW<O&*sT6xKs-l&y2Xtpg)n$3JHS-yIu2ep<iWSeI0P2GX_nZ%qR{sLsiIhd>adKQU9hmo*x)@OnBfQD{OTnuCyM
A#HO=AUtRiN&P;aYof-t+df~t`)Qe>%pE7fBj8a1DD4GNtEl$5^nLH?u<BraZFIVxOy#(OnltFwkrpvCz^M<z*WdU1^Lq0)rBV3_47gSWJF!xX
{7PBU76x0oL3Q2Z+lr3N2KD1uN6$>p3^eoVsA};)Uv0sqY<q!c*?Y@^@ykuTTu8+g14XhqQv(&q)v>L&+YibVF)z%bPJTCCKb{VtLLi@+>`~d)
waul(G)%$|y}G$1-^aZ{yQDR*XYhOPId6jjo(Aqj`>)s|QY=U!)I5s{m?(2u6~Z1mvMpkc)Nl*rC&Fk!pDqG;sD=`+hFMSY=cyahlvoD_wp0=@
Nd)HsKx#fU;k`!*sRYwGT;SgnQ9w#rg3Si2Y*}R6lFY+3kfxH$F60#W+M`7>o^UQ;>%JO#(X>uLjaUiZ?Se5appgK{jfZ0E4A^;d!lEweSg@(S
aG9CCZ8~S*VVH<ET24?;n`DZ|!c<I8*ms{4#w-+3!=7TR9+bO0nUjdkm{R4F7pD_1YK(Cnid<H+u33xn>vUcin2TzXb<psUm$~|?EKR6ynVBlr
2al)Lob_>biYmI(l(J>izh}3c%f$$V;!9C(@apA4MGe`arWI0>jPVosmvCyZmlNHoW10<)C~&XOoXvxcr-8I>RVAlUcF`8xXwu1bDt&=YoqD5c
bkmV`v(Y3KX3|F|a_n#xtWAcz`Bpo*+(X?ZpKI5PWe;R|Q5!)Tw~FR0*OBGtIGpF@J6&3YbT6a$ZLI|4H1TMttj~7XndC^CZAuBMUIMc8^om4c
zow8n8LvqL7<tb+JJOuNMX|34=HV6THwlqIFj+f#%R+G}X0=v+aEgG5LEAf=-CZ73I^$LK*ub?NX+37nBQVB=y%whznqj0VJrkyC4^8^y38Pj~
IcpXj(0d<R`y8SwJe_mXy^KM&!~mPMwZ@H@m)q})v#w9V{&UO8s^DiT2%#@dJD&$sL8tSNY`6<iFQrr*%$nC;+Rb$!qyj=TDNKUuQSKH+Q*{ra
!&;cRhz{C4jWJxz9cSvp)sJSQMcNc{p`$+hWZ$<}^*HA$L#wA(Zn^u<7k#_YJvbch?U8s12pQ^&g5sh*k?tXVF+XE!B#T~Bk(G4I2s%heP$li}
Gv`%0l^#i^$c^f@d)?$*5uVpI5HfvySKoHWo;_y-soQ|32dp;SM(<jrqL*Q-Gzy7=M@_BPIf_nZk2x0|m%~=;Avg8((zU3lm?fyIS-6tU?x2XI
)MaC<?8_@<GHn&m$jW2gj9k?PFrzZ@I#5!k1vg;NUo4tv6p2Ab9<k>um+}@{3=tCc2K48YuvN9;0d6dgk0Bu)wC5BQaY0B@J6FAs4@Z7m*DRz(
7dEL?TwyZ8a;SS<Dt@eq*Xk5gSqY*JQaF-~LZKy^`>n5)?n)6%=YBx~Ka=Z#xn*VwM!}YJ*sCqf8BwxM%XbkX>#Nx=oTzLGzLrYeSzCkgzPM4$
d_sn?3*n6zGK=|qrg5H7B%tLewtO{vS!iT96TpQz&;fS_RCPh<thAnT2<KUM@~S9c4JE76a}i%|FZwUrPA!}pu7rd{!U9DFNTxX|cua$<CyMqt
skEB*DNz!!dRd(!c}@aamda<#M9F)|lqQmA_xBl!_~1-27QksZemOh20^oo&D2;Tv1B;0f7B|}b(cn^<<J9uLUcP>H+1aGqsUNZ#2(`kh=47KN
Z4!nQk}{=#S*+^T8)*j2LD;GkL`h&f@hF>IZX6np43ZdS8i1Q`38{Rsh8{WaXI*!BpzrJwmvA-21}fIAXta4aoF<ah%_s9@$S6mFMYZlL5N(o(
>{LM!oT>vtgGIqa;uo(Oy|O?m3rCG)X<5_w+C;@pZI&*=3UFRcwJRs7O|ZQ_d%Hc#b1oN!fgi>RP;;1n7Y}=xqF>(L(HMzEs3LM^Qc6B<ulC}o
=Sy6<U+LN7o#YsCZPV-?;*=XaOpPt~&UXH^fqgE+=kn|3`W~J1`<r;(_z*gv1fR#}@cR2u{BDc-^`A@440t4|q^vfujGkzqhs*_$1rDhJ|6VFM
AP}sGLK2F@2#R&X_i@k=e9r^)c7F^w3{hMAAs6v}FZZVd`+k-HA|}3%iC>?y^>Ej+TzspUGsw({nvpt~f{ttVGXhWKXZ`Q<<fDoGAwFUAqK^WF
nxJ^sI<2FBKZ6gy2{gf#$JC%HP^Cd{S@j1*RWUt9Ef8iZW%)|bi0u0D_%8$fj26aR98S~glhf@>>~weF>(!b~N=u$ScI%bCs&d&}J4%?Vr<GH2
ojrA^zwdUDZ<$8Zkr0Os$4h6p`=sJ8r{T=fY$dfRp(ir~MB4wNv(!LeTBN#6&e7cH#~I3gR$E#bIXXo(Qj;A^;;|*hCQEUqEf%?kR^D1fr3jQC
j`Jub5t@v?2_{TirL7q-0gkT5l*mcPYwM<uOv9%x9hi!G5>ZHcNz;}mOOu<?lVK)?B7c^QP!eWyV4!hj&T2v)W~>lp@bMkK&tJ2s{os=?oXipd
KK!*AXRe&vq{!cr^d8W9N@<vr1s!MOMzRmc!`F?a#`UZFqi8MRr%^wh%buvAtcD<*fP_F?Fso(Y(i!}d)XeG9YwRir6%3@YN@cGVUY2R5oY{+q
-T0^%10SjY;3Y^|g$rYJR_c6evr!oj8~GJ$x-co3F*9=$RMe7@Dol;t)#>H7+r8?ebY>*G<C%PB$z?a-(Z2eVl-q6}8>!hg__^D798omZEQqQM
MhL|eQ{|6^?0sC*&N*20lctE3JUXfAmyeAOvQAmflk$-sGGm`S_jHpx{f?1vy}6%1R|gz@|Ma#?IA?w!4|m+mjTSBz*ew|;0D_RVJaUtmSm{fR
O!F!`0ioqPI7#5Xn{?94$l<Y7>uFoz<B;bK`FPceG?XKkH#NrZ5UTkQ{U|1LC^CEwF0sf-4D@Csai!3Eh|-o}Gzcn1$u%}IDwdtz4-bV|;rptM
cg*&-o?}X6yivla#Z&Eve9Kv9Oy@(1%7ZJ(g?Uo5fpLkz4J|6*vb?l3+9s7kV1<{jYl(@WHVP?XxYhBJ%UWq!hSvhNBBD#MWi&)=8CGdrnzzVa
#B6e!TsJ~2kz$#<jh4F;gOvm3cXiI@bvG)!(ieu}R)xC1F??@AmU<ClmWFB2+N($1{O3S*kPE%Bd3#tbt5?99)np3UxKMGn+GTWC5|j;WZKc-L
GE<G<2n9#7SxGq&$tjhw{8(ib3V_>sS?9y85*)$G7C4K_>LJ<hFN)CEr!T3WCYZQB()AQ>mjdBJmee9{U>61xMXzW~Nk0RstEC+t%h;Mo;j_|%
t_pCO$%oBPv}(;!^r4+2<?S@^>p95G%$*C}O%GwMQufQ>brNa)Eu^}vgV|Rw{8)wU+}Aw|c4)CAy^-jX*9N0SNxI5>L^#^6r@WzLaq_~aZKr2J
pVyx}H;z4~^t@e9h40-FdPk)gcu^NMo1OQ>n6{xph#%m>ccv6tYOj*G3_3<kFFbKCu8_oxfg9|iEGMcBNopZLH3&PCsasye!&r)!nB|Xpo4eIj
O3J*7GwC%#jdG1H_-hVS$BrE0TB@xx+Yel;%Cw3V@j|n*Y6-rsAzlq(gGO6<H4I~I*`i@y4=#rMG=*<F*t8>NCitC%#h-WBv}BAcSGqKoYG#r*
1yx$CJ+QODv-saL;I=4LRn!}@<$Bd!iwUE}pisj4p2o4M*+r-qJyi|nHgVYDk}SMrlj_ypVx<X9)u6jILt#W=H<j9?s+}s$cfF;{OSMJ2xN`jt
J24TL^g(8u%_(v5=e}#?!-K>0*wiJ`^X6YY-&fH`ghhH)HiviGH+i#4cPE)Dn#F4c^;EFZjki3T2DuqHd#jl!I<REiTB3OiT404K5+c-h+IBU(
4Bcfh9kYu)QIvt18ry>B8Q;sRG8Q%^kI%<ywFTYH5sP)i+WDGfs+tkUG&7;hJ%tFEQ@jo33`8**w3666%E>)fQ;BaqWg)F{#fI_7O4PBPU8+S?
H+rQQ?quWY7S__%lp1QoFytH0Tq)uRlzMv7WpF!4L?lRZg)Jk{HAD;<%*>H_K%QYls-ujp+e_M`S<a*+m`B6=tqi>DQSfr=G`Otbvx>cX)q9Qo
Ga2L_gE_l9otf^tGVxg&4J>mbO0NDZdam|ms|Qk~GP!=%fM6&jIpHv~<#lQlj7Ao<n$K#Si&XeppPG&3YrA7D%<6ET3m#WYzOw6!@yg5Oye=ak
iCBv+@rG)1#hJS$NjjLtyH^qMr+QY8g-G@5M}^K`8sHu_*1DLj=Z9*qjJ*~;{DVW>{TGxg&SfRvYuNkibuBFvC(jIP^7YRu^_mi96Kc1u8t)}e
^)J_quu4)ZOz%;A!&zxr)H8=$E~Rj@i)BWK=Svg<beTE}XNYxjO!tW@!qxFo-9dDgsqK&39qgRBoWmtDL&}c%>dg4vt~*iYy}d3tV&CY9@p_tU
@0{^5?6WqX0^IUY&qbWa(#r(+o-Plkt2xG(8k0j(j(wa=5{2P`AeJuF_~CJlc8rO*s+8s9(LWt)r$y&zlfPHZ$C@OQPbAcPioHWeuM*NH%kf@)
Ys>4+oS8x58y=Tx;(F)S?aMw*5|fRu2u^frO&RUefk6jsz+M&_WG`JNHGzC!6j+JpE6!*$+S7QLy&f+Ot`T{YuJ42gSY!$`q2q!%>T8|z)}$?N
#CI3pyuhrat%6Bum_AA`78%r~0h?ko5VnF2m!loT4QH?$BAsch_nV^;1Z|4#uM@iQt>O2VN8jzSp`GU_C1nox=ugNwUd;SoLI^)+>w($(x9|3a
9etMJrEN&-_&hHnV`{$6Ac_L<744{$srgt3d?eo%!5r+e?Wo;VoqQHo9vXSkrKGP#+m_r!3fSx=q4`o)9G#%4@A95Ep1mo@g!jsBA78ieekj~=
RLz<OA^M)tcYLLXsbigP7ze6`>Yxn>7<)An`(N6p#@CJ9E?)zfm<<TT<q)6Zh<8WJj3?s56@F9>*^KQo%dWbriww09%*;eYVjA8hjPGb?-`4rb
)4e`4MwCh^|E8X2oYwF)5Rs<Pg47La<;_%+5Rf0c^}VkMXj^6;OPbn_Dxx2!9inMr!gZ%us!)^Tt}C6fTMZ_h=+_<8xAXa`+$B#NmBkYhQ>kd;
Ba4iT2IbFl5_i30_nbf2<0$$mMA%F9G;$#cdYn1WiI6r@Wr$J<LP=qT1yT6h`E%Bi^Plb4y4lcD%9}^dS}0dHW|^6YS8ax3I+=Bvh9aWYf8NU}
173~J1CZ74o@bOvYd0QKUiI>QydKq}+$d4@1s6N}8XOI{%GbT>-R8C+pYxd#WouSuL2uvHT=0s`!e>SO@E~UmKV&hz+dj_9dth^-(0Q<TQUjE$
6#Tyhis?L`i4OA3NgOZghJhiv-KdN??@I?$7ala~(#mXNa8Jh#%5h3{AG3PgTUz`$t@5kt@`oG>&X3;V)kVm@l;H9vl$(WKGgZig_V+58gpX&V
-T^kx<doaTuKYBXy!^WUAKSupxu-Fv!E+)0ZKUxhC|`#hvR<-mqP}&2oTo#^5kamQ;xQ<@_Qe}reyt=o9Xr;$+oy(q&)b$?M)isP7V+imowPm6
Cc95~kD~Hzx=Xq;1aHoYMxF~V4Od?0l&dI?E8z4qFjS7&VVq)lJ?>sw()nKUt%s#Wz4>`Or^6Iq4$0D;x?0WLu=Aua%a7N4ah9BT_P-7rw%LXD
@$PLm%cABY*(z<=xpR;`GCp$1UzCMEd`mOJH(|Rkhkja47_@qMwJ*0gpl#GnYuKTWa-!#&<o#~^<0{(Mj;h_`Eze42l_IaRa)ofeGrn2NSCJRO
7hLU^w!FJzbC}6Wh0nWf?O2TK#O>33yJva@aEl8vGm_LV#%l08R7v=<mOIUOWnL6$og~S;y+1@#v3Puae7MIl{1%ya_jTX;<vQP!cSH52{o8cu
Wf|wSx5>LL^xGR{TJ@#=jTU-l6^h%N2H<7irxh;B%&+NS-d^Tt_EE4qFZ*%4PGi;Ul{~t3b-p=>qu-yigXweUIP$2O@nSeP1?=wO>v~^r7T2Tp
%S?383Lgo2@aQ@a<HM4c<=Leg`%Zq7w_ujpU&eWVDff7bNl=LlEUgk=^07IbM7DJ;A(W=|S<k2N`UDO%BBWi)C@)HuV;l7j*>Li!av46F*8tys
0~&XAhNe^b;A`WIWV*`QOKd}TRb25tc;$AgYktl>GPtn~-Wc0}amvr14LEsKHkjbTQfWL$W?+e5D*S1vtmA`def$sJ-@S+UkHuxoQAt_bJ~;ku
rm~w_Yia4vKJWk<o+J&5B9IY?Q!J&hK1)LTQ0IyREAx6Ds;1Zsm;3%B%c#GX;2u3w0LzDgWPK~>;VyP>CzR{vB*Ei{r!h=TsNc&-l@3H_*2B?Z
JpL>-8ms6o&-FHp5o_ok>C{(X!Kuf(O5CL;59ZW<DJDlLD!yrwpmDW<f}munN`c+ppWCO~HHCj4JKpK_yJB5gmLu&{f@3yTGHKzqfhZ2msV?T~
<^<2iCfVDIDM||ul(oe~m=<MY>R7ANYOx<gQS>d9DI*G_kIL_8X)1!BX?7ZKeO^Wv*q?iTf4C35wV$n&YknI-db8QSXb@%J0NIG7P|)`tl3e*`
XYJ;k|KB-!)N%(Ov3|>OkXlbxJb8Uh1D`jJQWPfh!mqMkQ~6;K3)G)7GW28a{_g2^_S<ZRZtT<GtG#@6&y=s<kfucx5O54-5enW}m<(Z0mXd%=
l0{|YuJO&+tA(94GJo>ORI{j>-IS^OdkW>e=b;eoT&uy2=}Ub!e~HbWO&B>|Em@Y=Lc^vbi|W+k?3~;5O9jMNtTKL$#=M6rNRgji7F);Ee0!!R
^ZiUadJS;)W6QO3Fz~@y+v_(ni*M=CBr)_ToWC0NCFVxA3N^HvvWD2+-Sk_=*<~jlpFUoWG?dNS{VwqlR&ze@t$cAgaXJvy*o$BtHJDY&rXFld
gD0a48mfbb6P!@;G?#Y=8(+%1{k(W(@@oDIO&<e`?(REnI!m{I7L}IMuxCYrT}4zC<Yy-GdG~v%IO0~SE0VMGEs>LPWnr&tY1S+-8jh_0=`i%k
z{R;v-OB%;jz3oSo^(+!SYktG&A04%+SD;<66;e#)_rZ+RmVPC#%qpL?T29-cx<p>o)(=Xi>!oumcDv5H;&iV4fADw89f0V=F{O(K{^fZYpI=b
DlyYH_GBqL`#ibDN}n4%?<q!qWglXlE1WvbXb8C(#{F<8B{9oY#Akm0MjUo`nu(m$j|ukEPPkO9d2wvtq=k>8FDg&2TpK8TERRCF^iilTYEw>)
-^*F&L5J{X?9?oA^*hLq%V5kf(BWx(^?B)_^H;u`We<z-YD*h)ww*R_RW{s3bjAd_!#`P2&!xTlZ~CnjpDRD6@-5s`UP>pIHsLDhTQkdVDqYm@
r)5*j{llj%?R(oI;mq%wc~QMMiSzNb7l+-755u0>ehz)Kw$kmmP|FgKR?b?(gQ@f_dw4Xv%Fg}w@@Ypn%e2P-PcIEGBf)LHtevNkhl!VMZ4oIe
D+=uHCrR%vGk+P*>d$Ffo=W670&SI!bep}_nad14Hhc-1?K_quW0{$Q1J+^PtnB@qo>`T|=_*O}A_>cmQ??>?n)IA7U2mK*car&=%35b<aJaKR
7LxF3`M(NBZ5A+AcIhNp>%r^@sMbqzJUPl9Ir45JEor<3wlutFD>A1mf2+r&<;N<9B}P%7&lP;c){8LmbQD6{RkeJl^t`2gmuLI~;XBHbabm}U
l}P!&dt5x2mi=tN*cy7K{Y<vt-kMLoVWjfpR9fmiiUP=mRS;(0Ws~QQ**I48a(y+QEg)R?bY46Iw0ZuuueN&6L%wkjGIwqw0R)feWt@1>W=Fr3
H1EgZXv%_qo;tV229Nsk={j3(S;_lbBksiei-{`Qam~xTGu6V$SC%+mhVr%j%Y}@d*q`amMhIy1w?9(l#`;{95$gB%4m=A_!kc%9GhbVbSFb;Z
?bQ079{JpI9zQBpjn#*3zYqT3*rI=A#3K@f1rQ1p1PF=5fIdL8MkGjp2hC4Jxc(ODp5hCi5l<f_c~z|TEnJXheZL)>aEOH=2K?72QUNLYq@jUD
RWNMJkjn^`jZDc|hf{nYLKm`P41oUV2!X|WWdL>}AVx$DtayN197yK;6{E&Jch<_Tne$uLLTsUXAF)-$<*!`eodHCN_*8tV+vl#8Z!p8|aPfcY
8os{Rsn?mY9EOm^Mtr!Jy*+r}NFO}o6Bo+Sy_9^4Bx?!LzDCeV<~dM-zW;5$Y({JM)ka+i)V8iBNOXU(R1MEEx++NiG8XF9P|Nt6h?Yz$yh}&W
zXkfU%c2Z3_N62>TJ|qK6=l+cHrGkX#@%m8P?54H4!?`=FdP_2YzMQ6R$s}-juu-VLeP3V@yLCSI~{VRhcRXDmfvxP7SUv@`tBqy7b!_FDQWu;
qwxTzPPW$YVCc*;#A!-P91eE5Ye@c&k+{rE%?7Xl11J5Tb>CiIjIK#J=s^S_LV)Iuj7#|*BIAjcv62*{d4ysk*r=rdpHqHg7WQr5r8UcL%8(R<
TMnC3aRJDPivpd!jI0y+f^QJhohPNHE<Dm=V;U-WaZq#$ag$l_dR%L23G2fF2UGXJ<>9f49TERZ)A}ub2oUl~B;7Tg+;y*B8M)Z*Jcu2S(>iKT
nFozna?YB)H#fJ)DBc5IykHM`o3F3vQBXt>0QJ^ktWr0BH$cQ-$}!puBs)kLD3&DTbg=gQo}Bm}2Md78i5&B9ADx6$1@Nj2(8Z!d!Z7z$3l4oM
wSSC<gbjafD115v`0&=FVuLb+qh~q?W3&#s{Z3;4qWsI?V*Gt`VOeK{t%Ujob?pekqcCPI9kT0xzsb;Tn)57j*b)|-_e1c?(|rgEDzhIY2f;p{
e`JjL+o^&O_DA8mZv&(bJ>y}<{n(z1ZjYxH?&(W7m{Ygw4fKx_ERC)D1MW%OijEbY6GOwlWy0-!MC1&Fgtg-eT#<Tn+5l{pJtaWFBJ~Uxv37ef
-u*L}w1kvJg5)E^t>fF<VvWR}N^R!Te<k{37dbKMMs#fUeXUC$b$mW}dw)?c%ZW2<c}<eJT-a+(!VrN;0mr^j`&TMB!<z--)IM6?#CvHefef^+
{8hpnAPhrMw%|M?z$p4_@ZUQPE)bFyJ#X-LgmdT(V4sCvP6fkFv|5UYGE>ZCBr2BOY|l=gO@#Y1mlSTrlUOkkJYIdlbQ3BNp?*#qpTmFy#Gnsl
rnQFNwitZdpqTiLr@`e)4^c<q;O$PU2A$j{xI^vh&&WJf+vk6N268e|Y-G8Oa!*+oMZp9iB!)7wiXPa4juw7>UT3iDJ`kdsjg?Yw(^$ioq*w@Q
F#%GX-H4b`vEa$qYER;^Fi0Fl)3XVsK$|aK9Cf_1Y=}`v1l!k^5;o=CVHM`xnEVx(nj2_?N7BJi9|Er{Ke~gx0W%{oK#C~fU<oQcN$Sx31;Pdr
Wdnp3p)%FlLvjZ}xE=_OBNS*c%jaK}`*y+-hK&3}d-`<d{PSL=0TEEhx;cg1?%>i}Qq5LPn&6NCBqM34sMWQgI{<vht!*)?_-2kHDaiu|Djsy+
OO#o7Xbo+0ZZ+=`Nly1}J;=G2I6@RCR3L`%RDAfcSY<hb=&z==>n3sA<B0k@GikE=4-VBH%=a6Y0P^J!9CMKDFUiF?N(Qy<lCZHhJi_u}lL6i^
yH!*X<72ObJchS!w1Huvmln<`x~Q$*Gntk|L*hL1i{l2A9qZ=0;#Nl+1eLKQYFLZ+pH;%%Pnc*qJ%K|&qT&%3ZF0DkmkdPw6|3XKNKzGjGiUXx
ZbNA?(Yf>Q-NcQ}D`O~OVmNU9K*n6uEU#*`GqB&Pj=rs1ttj<a6mYCj38`9iXDQkU+=;29F8md&GAfJ@Z7|{FcPPeWRi8;xStiwwmQu~Zvq+{d
mp6P*<aIgSG{UUJyJyeJx@&DoDLVZ7cETikGtfQ8mt<DCV4!<{YaF7guYUM{Nyr}XCKn8y5_QEEoXq_tCEnr0r{B}FrB#Q8E2$+Vq+Nrml~LGr
&~;H2E2p%2xUh;8m}Q}Bt(MeQEz%Ia-hW<7&GZjY>YbSlbkD+iOPF2twyIoM<kXywbh+Fj5{N1@$h*51R!Dx45asLNw%Y4^^OMZg_S+(==fNr_
4yo9#>ZxhfgXW~<C5gP2AUN-rW}?w`h85(>#Mq~J*BQS0ZG5dNW@HDbbfl2b%0cwf_YO$hhAe8?x=8Gj)Q#~jB6*n(&H?4D4RaJ4Ea6YhXDo_c
R$_EE$wqUY&$OqveLr<7l?CU3^%&G>^I<n=>78@EnP$v4>O(Pw7#Nj2YdKGqEEue~8OjVg&L%CYiY)SBf5NOpwfTE^NMnq{Q(T6by&c5iM8CY4
lwkPE{_S#ob%(#Q%8lJArP?R%rK$M6lAW!p-l9gFmz;EYKp0d=1dxQW5r$031qn+Dfx~vLqDg5QD*^?Ewa=qyBj7TtDOp`WYpSnxr+(x(8R>UT
YN<N1R|oVt>&wGq9@lw+5Yj;i5`>aMtocvIb?NovHd(;?-#imZU<KO>mQpmBG8H;;wp36Bg27ES<Ghm+nC%nl|125pX6M=?=8rgOD^2TEiIEiJ
^pTo8jtK0NDe?FsiUwiqv`?Prqb<jvhRncW*m}QprY*sVZWP!WCSnI(FED6QhOc_K_^B^BeY@g=1D!Z!1sPv9VUe2mw%w9exVq^8h~;Q^o@~qk
BtxA=AyBq4KnEGEi;>2vlZ|Gvkp=lz9j4QpG^v*h(7CQdw0@V$UjeIO^s?$mRn|9RlbhE!#zS!WS+kQ)tM*}8tH?g1<?#VpxeWSV4x!j@-Tq3=
=6D|s0`;B;x%bpMu;CGq76(78N#FWiIq78a?Zt+rCG2)Y09jp;5j;=Vr{wsr<+N`pFWN2zNhIIL9=g_kSw+fe{9R@HJRjp_+_H}(XT#Fp(#~jZ
s8E|(o9nKBZ^$s=e%qIB8frG*GxPrgNCQygZ3_n$%zONP#_^CJP1l3KJ}>CHf@JdgPi;nV%9Ywwb?nCbJ$#kAEmn<6i-&X!g5JjUfIhM9L?3(o
FsMK4{;<RRP|-Ct*qIKvRkj%!G?Aoe4@M#CVbG`n%=`Oa-~H!wNDP7dzn}gj>Gb#fzJt4D?<a2GzBs!4ZQW}{zaP%X!;@LkhdC>XO0iiAi4-5h
#1D%R;1PfzUzh+g06TmATw84w0+ttriQ}H8Mk-vO&<5E@s(Q}!@Gsp_RZ>HD*i;ljOqf34%~I*inY6xvu<Q_+2jv}*pR*xg%^vKq4TEwaoC5yl
9Ij1eu!8)PjrR^gBswLeS-RxS){<wkp4qlfVzLh7x{Sl|%fYZX&cBq$KzKr(jvM7Q`HX71@&FEKo^qhw11cbhAX3DACH)bcn2|Yz`}bLes1axY
3Xussr1K6|YO&Q}QX6C~<ZkTJR9R|6-r1}lyvpqAZQ#jYBtDronoCHzxPU7qWKd5dh=Z6Q6c83-1Mq$c>OG!j=aNma5g7ZSL)+E>xV$jP3+4#d
TqS5*`y&cG#gvnttc-v%GB^cffzLiS1a=xZQ3BJBh=EEJkFm!*Fdt6%2yS>Q=fH8qLMjeU*LT!kSKV+?+y&k4-%K0U2}*Gsa58xbx!}mXoa;Hd
?)Y<4k7LKSkj951!%kGh;222>5igKhML=)fVe%+qfgsGd*#-88+-pG{T?LI!+(#JzSUiY=fS7EkjcAvI!1s_4Mk2vHq=!Zh^(oaaZ3N#sF_x2A
4@g!DLtl~Czo{Tfv^a<n9EUJ>Xp_r{P>?0h8#Ew*?!EsHwSKwaCCLR%Q9x9o!9chBhYk`EASweAK$PR*IR|eJ8z#)Cf^u)23Nmv;mzO#yu)bSv
n;7^64UiTnvT#p6@`Rka8>ckUvMI_P`*|IFlaw<pG`yfXbavB|=iS0B$|vM~!!!_Z2ej}v?|ANYn{@_iF$6SLb0S+6WlxevPXmH@Q6~D?=cCue
z-|E}iNc2Jvz?4UZA8TwmLD$mXwo&v^#DMvN6A(Xon*p1XGE+XX3?&AlY^2XApsEs12bD8ssu@Io`Qc87?D@1W>}=+!e>o!i0a<Ch=XDXI9Ar?
>f>iRjZEJ1oQz?I5QL5ZJ~`RVki;GgNaK82W&!6SC=?_qI^jbZ4iyEob)yz6owC9C4iVo3obbXnAw(!q7J<ZS2%6+F_%rWiMznMjAK}z<$>vEx
lE<cYy5-6YM0LaBu0**bt2tq`4Gb}*5V6BuQ}%5_qu(tkFw*iG`Ww%0Phm}o;LZ`+jVPb5v_7IV8f2MmK}PtS(w16Kp(;k8%OuxuCL>%+e9-2g
lZurmywaMP?HRT^{eLZ%p;qS}q02t&ACY-ecMX0GmzYyWM7e79sMN4(4vC~$+H-s9Oz~qeLBnEDN{C4zLP;P`iuJFJ$;ZU#sN5Vz&bp-8vLS^f
P;izDP>2&~NeQSTz)Hm~BcZ*w$<^{ilZf;@GMJs+4qPFKHu6PZE?ydwNGDk4vu!VmH@xeK+Mh-7^S=rTZ_MP^Ex@BfX=5BB`eQ|j8f4#z>l{?#
ERaGHR2LLj<V76vfV*=tL=Hr+B5{ayOaRjuLJ|Up%n61f5R`8{C<#R#qBl{pWImPLTQ{gAKzu4K2WJ!<!3^1FC&w{i5d^4?{We-!E{BvfY-S6L
%vJ`{KtDg!5<lmfs->i20we&45DE{rg!|O`2NxG5Z-s?!5X8ibm^7Ct+zAA^GU7)ua!G-UbJw4f=j>tqeXw@V(&C3FH=Ebglf6TM6SR%6t%<^?
8M89TxYR~P35i;$y;BT-t7YRXQDm*M)&&_&mpMv{1wYa~Zy!I9llr~GldB@(E<ogebf3=#(4141c7KNZfbBDI;ILbZX<L>|OyoYNXXe`(=<NDz
ltL`=oblr;^V9}0W?CIG7b%Dsk|He7_I6jmhY^aXhzdl2lByaC37m{#1pM%w(sxrT0+owJf4FB82D4Hag2JS%D^gZc(n^9N!i+^l4z`HJa@33v
Zp^_SFsr82iwgVuN)F$f#!Yl_B=VJr#>O8RUtg8U(rW{-Mk5eA%MKe_(uy?tGPsRtQl)KFw6-9rDknw(yC5d#-fgXaL2;>w?Pv%pf}V6J%Rxm;
Tdc7!d1Nu1d~v{S1ITTv;L~(8>gEfzqcYLI<JfXf=474^IL+DqkruQdm%BMD(FsE}R6;<XbEE7Ag@F4=J=dxX$iW1#Ay6KBuQ61T^Bzc*-eX14
@B{=NK#9btpeM)7G(H&V@zLkmzGVJvTr;=F3OOYRDCWI3c%79>WNJ0Axg2SoiKRCTtoT)o^VT;A2L^nvb39!^46@l$0h=mNiA>Krj&zM?N+tBI
9U{U?Ra6jI02uaw5kCo#r-!??pU;|5016%^KLcLhAo`Ugj1ey;oK042zd&M$5k9J+{QsHObDRFLO6~9aT&k((fKc0jKan_M^XY-alcR*C2%w-!
)=uYl#dn;?m)-XC<M`_j@~S2CvT0NImS|q-Mm=7ts+bg^A(-fWD!U+PYyM+r_B>LAD9;jcPI`Vht5syQcJ(K7?jR*cuAOjqCLw$sr$qH*Dhf*3
QO-^Weq_%U+hnOGB|?^-j$GQqF-DiZ->>wKwW7bJMQd&IZJ|NdH;06>v)PB^ehAn(91CL#?m*sZ9idp_%)pU0EDkf_1|?X^rtaV8&B*VBeMpQ#
|1tMS?#RJt*y2}6NJm0}aV$dMhax7R8P$U$AeJ4r8Q^EyAZWj<`fvFjo(}x!lI5hFQ6yz#M7F;TO(LCysRxomJ;V^mVqx;HQ6vG#W_Qv!#4VxF
*OKj3D9Axe@}&ru8i#&Rs-Qbcx1p4&%p7@sk?HCm6|p3KY1C%(n-F$gS#*g8V>SZS6O)b-hEktp#UEt1Efsh~RzQ*5svc`MeJISTvlwL}Dzp_<
b(_Wlg1B*RisWbT#i}~Zg!|UT0uClIryL2O5Q?&?97;H76m!fioz(X5oTJxech=a=)>Ko3%W7vWqTc$NtkX$?QD(Aiw4AvG8)$NaQ!(_@$o%#C
qJB8i=vWP#xNX5LS?=$BboWE!2Y=!2A2=x*1^9M$9ls;_%P?sVnEnC{SIvU)zPH`P-#MVF5K#cCqX0MqAD-wG^3~55ctmnbD=KqsGvhun=;+lD
%N98XEQCxoRi$Mm$}?@6%vW>Xr0;fRZ6s|@r}fQFYpRr&ZsBDdzC(`}s!WYZ2*6=W@u#|Tih88iU9$Jy>uV4?Loy#G&MM$2W_3w(cRCb4c_k?j
>CBTclxK$&WGFo?PE{o^uZt%vUvJr}v|C%4lcJnWzN)7Vs+CihB%=;yR4?aDNK)Psk@%{Sw)UB?8n0_}ssBsV_q$4U!Z{?)E#zxMAsW$YPId1$
W35#br%q=0tXKZ3oTCrRRd%9OeQ7BjmxU(_NM;INw1&_S2}zXU>T!ovtw}W=9q)UtRy7&JqZDG0+}cwdGEuBRYje#ef|DN;Rl#+ymk;QN4Ma5=
=Z^RllT32R$z*!AYaHrg6GY`O=JMtOlt8lB+0%7=WX0kk(<$VVBviF7B)P;B?Ca=u^IT!i4RXh6J)x{n*L%N>U(rUCu2*7|d*d^NxazM#lU0}4
&5WccJ|%>&pwcZ0Wr<4AJu_Vhn*`dF*9$s1Y?h5PfpN!Xbq@AV!Jl4d$mRQw!w$X&;q?B)Z-`&V?&;Ozcx(M%BeTU-f4oUw^g;g*^<^YK!eD=@
GEGS}2WS(RYbYz2WBnIqB@F>f7{;(|fWb;yV}>G|X*bXsn2?}o(JW3vo62t>Is!p<Ax+?+QzG9oDw3cIqJqFtR4XC;H!=rKwEzyS4xLKE2Be0x
V>w|BLKTDzO+!%Eq=epEr7<7{WH@(1rp+<_PveQg1m5K#&PQmWc--}vK<Zj^3|E8)2mr|e;VmIllqU%U|9TM}NU5mh&ovwg<#d!dr2sHtDYSv@
833#{Crx#gkPj}VA`)u}DnPAdF_`->u0)-r#FL49q%r7c5IjPABsj@2B<|4dgqqJ7OB2gLF#>-7<bFro6%|%P^`Kz><tz{2=i|-q$s`1wo7X?f
&S5002>tUV(Gv;-i2K`n3K9Fk!v37GM$<rE>R5&t!oSH-L4rv}N10Sqo6zH5-|PFo(7wN);J(XYcL6>Ay++bXoj)Y%IGw)RX<QU0g1>J!-v4f{
)C;iC3P$$hdNE!(qBlgUG7rZ04Rphep44=0r;?6vIBvE%R<CxPpk%v|8mds*buZe80uRa%As`TDB!K{+MruNkiDD^bC<zvj8-XI6yZ=`l;C60)
fc|Lm=c4lY+A|$MmTuAVuN}~C$Z&E_hu0)50+LLJc89I?dAK1>2J5$bi<{;{kF&)sC!l=k39&rRh->TpEXYv+*KhH^_vI{zYLG!odr*Ww>lC^s
yM{of^TUAuo#J%p6n<_T4VSe);Ct7%y{DnHTuxX$J3S6P7~$Y^V1JtazOVT74#^vV#RJSaw#PVp1_QW`UB;yMJdYk<>RY0T$wbfb9C*H3C`;tF
0DOZqKt0d}V6xdIKYFXpM&ITq$EWV>_j@=2@j3ko?i<(NnmMA!`At1Z|Fa)gK<<az@yB<D7)9fUZh-V;7idIKP;((j2+Ca$4&OSkO~&*Fw|GIY
@DZT%uYmWV+8kf?oHh<za&t0;{yVP#d8fZI10<oI2LOkTebwEZP1Np_xT0UMj`xRG9`Kdc{asj^?BOJ~dH;SY`y~^U21-1kBDV}*sXNCt{!tI;
cGxz1#5+#f2_$#<c=<N`C+z=Zarqaw`~6-<Rjsk=o;`M!&)~kR@c^(S!9!n9yNLSg;IMnW$Hp9m|3+rV6&^f8dm_t@La5C(g(69<5in8geM8T#
y&)Z&{Gs=!wxM>1->;r<z0&79Tnb{wngmAWv6x8^5f@|Y&+Oyw_;ctSl2^x($RtkrPqqcp%GMBM&$IW-pwn0w7!IJEC#3T6@lS$f)8c-uzL@&!
jz4(vBAi)kixokQ=|twr7X=e78<X}RHaHvtK9K}Sh|m^U#D4&dBY(~!AMF1IyZidGu>w$E;0789;+<mw_PW_e;&JrYd-=Uzb>OMyhlm<b=DeUg
Fb^@=I0fAj67UYw$#|*f-Vp)J=noYGzvLnFPlk^EzGGQaz#4*s<$IYajBTvBtr}DeD6SrG)!-$?iZ3vtjkKvyY1AgiM~J3$=ikZY2zH+%ag`H-
0muYRr{6e_h!z`xsKAm5jmI#M0$=|uf{@40?x#MI`}26++JB*cSA~V2qxbEqV709-lvRthW|%aw1#zS`CZW2w8?^pphc>CpMO6?~orj<7SJ3C}
284gOWD^dOuO8v!;n?3#f646h{GR`3xe*52a!-RWPndzwl$g6NDbsCe;f}pIhPL+l_791;eyU&q=O7!9xlnx&4u%0IJk&ee!L%TT?Gz0mKtcd-
C@YmJKSo1__)`9=KfC)~&6A8}cqgaF_56P}+lRlG>%Tg`2>P0b<{Axn&%OEQ=jzXqx%zd^-{irbX$X2;pUR+d19U+cjX!Xxnot4riU7<MR3K44
*|J=4Jb3tNcyw6kiKH|U-SpfcTlAk`xwxlC^{Qj*bjd5r@*dILIP&HIb_Zy<pCgnhyiLAGnV|FU1I`%)6;Y+>$cG<k2e3z>G<80KI{bE&Eur-x
)4P4n_EeSw0|DCga64Cl#D6!m?CclfNE9G_=>h_j3J5`>Ku`cZa%9VN)jSj_`Z{l{xN+&rvez?0t65MIAgST;<<o=V<cf^=Tj~5RdTXnzJ-+<u
)E&;B4nl06rqAUff<hJ<g@nH@c>Q_#ot=8>_3z)^97BZk;G=h;>4JVOk$LijL>c-Y)qG2lQ2wXTqBbiI;w(Ntg9QMbjys%5HMZ6&qIV(Oh?NW4
6zC?oc72_?UgRM-^>sbH9l|}S2N$|dzV{+Hb!$|NM%yP^gq~);htFi<1rg)B)O*jyN%sv*2iLgb-r|SiaP^azYo@&cOY+HB6iaPq@k?`K%bX<Z
>-PPewKo!bko@|5fDaqwN5jDfIh`}2yfe5L#FyQp<p%4y7$9+h`{Z7!MC$bn6KEVrP9fTLyziG+mOfoRF&6NjjzZ%g54;@N18=$wyHa5Y82~$S
_b^UJS`Puzc5;%C?3w$wUumHoyn8S>!Ol;&k*E~de-2x7F!=m7t&5)TDwUHjj0I#n!8x@;C+>RAUaa*7bxyHEGXAvf(q}yFnd~R8v1gEh#S_8;
m47rKQKl&s4@n=k=yVU6K<C6h9|I@t@D3n(aIy)fq<C%Kmktp#7ZgyaIShge0o)KH)OykY#a0{pkvM+6`s;!8`c5YkGwlh-^c1HMLg@XSM^m%0
b>0isy$>V3cMn!~4d4iZBXhvnT^oak0N+S|UyhEz;9z;bA7&vIs6T)Kf&j=9s;`4H21A6`lJ<EXo~|30<T`s=w<r8!c6awSd$}htHRK!NLG@3j
8$0HGAo@pIz>R_j73v%YM1Ygmv5*HIpd1iD<>;qxBV=r^H||c-ZCJq>!Zs!TP&k`@;dUI@<)t_!5TQZ_+|RC$9_8aH!`OyLeq}}S`@KHTm!|)Z
$K~+fq4)LYWZ?`^P!aO>n0!ZaP8ttq%Ww`u)IG^WeO-@Yo(BW*{Da-*1>PqQZ@BTR;bXLQy-1%2$PV*QhUR!jJ^~MLUPr%RI2k8o?4vtBw~hS`
&rcvIPY(N47ILuo<%oN8=4?|(wcFsFjtoiz4Ntf2r2DX+kR*x)XFq*m2Pq1e<2?Wk81a~zSgMi8Q>WGS_6Ncbn;rf^Z<jLKJ+)8oV-Tc1yOUX;
r_$vYzoxg=hHHg$FstEM?YFDo9<&7Kk~PY^T3D2hhCoT_Hh}CxR9Cy!Qt&z6ay?zF#Ye^1eAs;%LWTxM4E86PL$W2&hVPB<RKl-wTT+K3Gs=ru
QP$5$c_?1aW3@Wu5k|wHP!E;ex`cog6gzm!Gu{LB3C~2n8l81v6oo_fJixx)!24s6$6eP41I&8=92X`@I`%gWhRJ5j4`63!v=k7_lzk#T$PcK4
?V%p8HitiJ@u`R1+oIb=Jm^Su-IZA=htqxC99_CG+{9qMum_QB_+afma%{VtFgPknG>`-mvPzw}^qsq5+!`((ycJXRzm`kzuDrhubJ~5_XNxOn
aXCDkG2mrPg0|par8+@1aAaMT2hIf_hmT&sOmPt#hXwPG5~uDghJf~6a&unJ-WvzJkk?TM>DB}n73?07=r$Gd38rh<U!!Uc2F4$;MCQfga+joj
ad$Cl+q7J=Aec^CBy0qmdUcmPI~nhy`S?D!nP-1=ozk2HLdb_%xyzyj1W7?kz(?F<(1j^fgddPmmwulgp5M88CASWz-Pjy>DbJ8RR~3C9$Q(z{
mz{hwR(YazpncGH9F<`7_4({~n*s84b@wO7^=yIo=<gp2z3@yZe7;^On&x9v2r!wmBY+h448Tpp?r12f>K|GUv=OMUrq*w7Op$=lOT*cxJw*d|
D9Tn~6VBpvsq8MAq9`jCIU&;xDfjjuo`-j?_lMWdbKSoMp$VYnTW~-C?!ms-%?6i15K9g-%wTAi6dzE8A9>H+IqCo$<G>{LYwf1oVKVNcbts>o
{Hn>@_lE>>`wyJG|K%TuU=NbtN8!r~6h#bX^cf~+GRUf+k=gpbmkxiJshYSfW>$qui6WH*GHNv6)o;!Bi%{F{!;K+xm)yZ<v@cozLsv{=x}8bx
i9jR$7a1JMBbe}DqZeu}E&VL11Sp*}W;!&pi}!FFMQHqMR|Jkme+*b??StcCi`6;ghRh^HOt9l<|33V6{iAw<r^z?pY&WYzn+SA4Vw`L?g9D@V
e#3L_=3$CDQDmPtH!T(KxaJZ;501XxI5Ao4yLxZvkMkY8z3EW78<FpIA4{;bQcn=4iQdakImTibQbNuL8ShQ|JRpOLXOg8MM-p`cgTj@HG_p&D
H~glo*@T&<69W05{2z^Ah6?*DzZwOKDVFkym!k>Qo(~$L?>4_#EgtGRR+{C#qvRrQIq1HO$<?jN*BUyP0NNkTt@}&;Pht`ZgF}AxJM}#FU8+HT
F|$}{6ELM^Cy10*9KoWI<7XHqi)Lx3*V+#WiXP%J&|Q?KXDt^litRa$1_4LtF6zQ;7*k5fx6@`uL}TO6kDhdW`=|6A`1(@W;|cM)&xj5jkVwFU
&b9@E5J?)@snm`HI5yElo0Zuy!c<om=GPByEA;}y9JbBHq_{a)V<`s~S*6w3NcIO;Gk41_86F~uLX)n};Bjb>;izCN^=515cYjX~KAroR_4nzm
Cs=u$(hOA)wD?<7NKIUHoQvMAy#;Ejq^Y6guU-d<78bp96c;=B@4~V|x}yV@f7juspX*5g#RvL7ZU3`u$3JI{eMUa)5Ks8~`(EFR<^Ig?KFVeP
O6o*Be9R*?5m3IF_Ai&1)AXWfKqWF&?&RO;WnH8Z&R8Qs15W=|*>_Tt(^p>gwpmTj(<qC{y&|35qS%SDxN$>4^0@My7!_7^_bh78osX5Pq>1ai
jMMpuf}IHHLK897MaK!YnXJ5{k2=VdF1tP1wvJR1l{T09yOraL<@J0$T(rYcZC~t^*lG6bn3i0v92Q^8&QGtwXMrL(v-N&xXX4ygU^2gj6YCF~
$~}LKKfrPE0)oGu;V;Jir(%RLP>0J|JHa58e&WR@cuC1;5+6iCNPx7GDF|Y4!j2@@UN1<0r|J1J`{hB4MR)}8T#>!W_yra<vQ)830-A!Q&eoIn
v`OJzk$u;BJhWa$3*{qbVPK>RFeRJpVI8AgTvPjLI=D8xGZq?RJKSwoEU<#;7RASpuC#tV|6la}pVhaZc5A<G>>D25DpI^;d>}KG=owppzw!?B
T>mgpbLM@$(;Ye1S>HzNdYwe)sSEWG2poC-@A<M%9kR1!#FrRQN+S-BXQ=ztXuc2Z{}*O<Zy8c)%$#3Pzr&cj5?03p{|&^y-1cy<LUoT&do&gT
K3WXYdab7gfE@Y{X}aFRu_6IKo3%n8?siF2?*r^VgcMGJ|IgPtf4B61x34kLdnUT=X2dGdQ1ev&vZaVp>&cjbA{F6<EA;!ngWGwBE&+@PfoVU(
Ni;`F0jaL0hT%`}9dga@b3d_6VVc>I2xX)f1mT-zoOPK@(;-<cq<*XP67tkHYe*I+`qcnO0!lUV_dNMZUT@#QLd{TSLN7z$&TaY&GG1LSj6caQ
i?6rrr*qZ5z37RFZ=G7Q5V0A^g!jbH^E-Tm4mVV`cvWZ0a`fLmx>34WOE|I1_Y~LWid<-;Sv#}6!!6q~;DtMMEXn-uFTnFZ7FHBMFX_Lzr|(WG
7o3K=I%#)zB*PON5$E;}xhC-Hm6uDumEX%wb;F1)t4v{xh>kQIwH>;fvpJ#0QP{pY0P9SfOhDvUOMP=UZ<jo_*+KB9GN|inWjeWuMI@>>K-Hox
Ro&4xkn-kgvU4w-B*z3aabB!TZ7+6Wo^Ux0>KjF|jY`6r%rc6~aWpBHE~_k|7W#1<XHH^KSW!x2a%Lsgav{94hpVq~sH4QKFvQAbv#M_T?q=^)
b~)9Wi_pUpn{eh1NFFf6Tr+d~{zlt64oqPI5*!xv+_Qh~6Y2e3{_mEKKhjhDoZ5e|_nrzeL>*iT57rS8H+6B=&f&;%&FyH1^=#wm*gTMUqxOB=
1}M85oTK$w=Q=?oqwJ{iB86zct)hy+T~7KksSV`SeNwC!{m$<}+l-X-*k|!v-hBGtrQy!5JqFa19aqSvhvdk9?6TeEV7ai9B4LCp@o*wxd&8&a
x{+s^jq=;CdA)UTGRS>dKB>+h2L1TtG|e-`C+E_K*$(8{II!iEI485e=|-YBScB!ZLLbq}<$3z*$)<6~<8&6YT9mYiLa`F#IlH79?qw`ZD<R)0
#^@PoOSIbSc8t?D+vS0d4y`LM8xI8Q>#U0DFfdWZ+kDJ5h%e|;)k{O>N8K}Z4od$;q1Gl)kV=;<T@*Cc-W5KXb-4~NIxtS4#entaFDb}YiQ!$!
lCwU}Tt5X(cQ3wCsdXwZ80Kd_wiwPM%5~=Fof!&pNmR!PFCAL$k$OT~HwnGo=T>5dg<0K+N+((7uBqzixv-@xg8RK;GHzIsHryozX_fV1bosHW
8Qol)Eu3nrb}&Ui&U1F_bLnvc^KvV>u%`Yc#|@z*m!El!>CKbPk|bPH_LIb<R9|z(0GGm*!`DB`d0!`~gW{Z_AlCfX)fN^M+KEM|?FW?=DfL)Q
3P;?ZBxz9|Ioz+wJtGc^r!tFm14%pQ7NuDxWd~-0lqw2xWe1Yw6YZ{Ze+;in^2lzP)|DO|_HflwBfYVc5X>w$N~YG0PwK*&OAy&1{nw&uEC;xS
h3?VVAaa_OH-6?oq<;gM7%?@O+=eF}i@SiFpLSrs&dxuX4a!wl-_@UU&b_U2V4cgAxsPphv}d&}S<_?AxBc!Mce=CTm1Fq3k0+jTVb87~f^S#9
FNX>_XRW*zO<+|-`ce@dSZWm-R#b`<{uarSlSPqB8qG+EZNf&F$Cu;fv&V_zTbYERemu+@Po5@vz5V%j<eWYKewe@xGf6)rlMu!bV*_sPIdBtB
_66yc7H#|)kwFz%(GORbUcGN)5e55fytn6SAL=wmwD`%>JT?|(g;vnwZL@s)X^S<b`*WvM7w)Ie8VztUO3!MlV@c_?F&R_Wmll!`e*`L*w@^3S
{xbMpWw}$wS|_CmK=01O-4>FRQQbZox>iMx@$t-JE85q4cT3M%Gp0~)P?LVslh31d9_eGP{2J$9Teo9{om-`XlN~g}E*N&}hi_{*Y=-P!I;L8p
n-_4}2}RD7qLB?g=IMg=(GX0Sz4NCK_2-X#<1fzx1{qtf3vE>w)t7mb3`$#SpMA;fp3Z9w<u|4x3q>C<F3?c7#GL=ru#rTenA*zRl)PmBuS2F4
`P#n;UYqcG=HJTkMEz;@`AznM4O>_#gOw^RPmf>CoL(|sti=0vQBNuGaD7@eI<q^k7do?^2p}nE2B7#-8p;ZL+sUsxIVMFo_0KIFvcqw%^ja%h
1UbAjr-rcn?)h76RZfhcsxvKEsK?zkl8fI;vpU=|&Y3fZEZ`^{5}=~N6-Goqr7C{+YmXXHRwKJcX`;^iCsgM3;(a&pna$dHrgE_IVZ`3`Z}*|-
Y{d9xkk*!dOvN=a1D4S`vl*XDK3$$Y#*J-e?GWbF<f-WTXIwtJbIHPJN=3AJM%4@WqdKQ8bce$=?*Aoq%#xS8Xi5;gD1I2xi^4mnXu9g<q1W^s
Ii}%hv;?O<Ug&Y@dn&7)N?a1e65-lrvf<6MzU<)CZ3xQVTuu0N$U7FrXRZ^)PQ>!+l`-02xlR@=B`k@3tKHwiV-Mi)<W03;?_%bP84qo#<6TnP
GumF5oBpNY1n`^Qz?6`Z@UH0}hDla71#ErO6%T7c;biYD{SOSV1VB}USGrf7W+N3-e?{UyW#ki+dd&nna{^C>GFtY^`qkGe{|X(ygf$tCB?B-j
ga`z6{i=bC&~zv`9R2Gegb+BpdOhnG?XCmtN1*)PoV1)VIlq&>g-oq?Y7oVK6Vi~g0jT!T;FS4H<iFs5$489mE(-1bqun(x@oyRbjK7K2R6;zJ
{<qNdBX?N~^0(3QNLm(FQSGDG+F?H}3bCrF%%&Hi^Y*CpcX0SsFm$r@=Bh=Ej*O|iERK9uK&6+)@8?ggla6nX%hx)mo3n|s8;EmyGN+@#H(+`u
{p~n%PB>0kL&?`}J$2C{pI__K&E|{2l?U{xVjVds38sDJsht@fYxEY`b0{ocYLGyw4IJ8~ge(%Q$tk-$ElZQl*}b~9hv(_ZyGZiYMYZOCpypjz
k3VqAImFdQo+K#iB<Lz8LzfK<i$xAY$|$DUV50=BRXO(^<JX&Y_T75;^QhkU)asHoTs>F#<)B4Bu$Rd+m1E<C%eO9>JULI=>-$DK_u84NLNuB#
La*BzrS1G(pb;Ziom~{i*;W)WC3&UB6a|#{5R;zrnEdD2na-1axnUMo1>tx_%5*lrzJ9`d{(rReHZ`|kD^?7Am%IAsXbyf^O*NvlEd-2>!E~yd
wM)!6q0i-4u1(3Mq`J}7)Mwu4PR&m&=j{B?H9~^{QVAS>Ru(yafH%zNTxG1IO)}Ry7S&uEe)oc2AnAhrBNn^Gjq(&6bT}G2s8OIiW2PzuuL0=$
X*ROW=pP$s`$VTo##EOaucYM*5O_GOoFCjqJ$9_$2SPX$Q17nzi^BHXI|W>UA#5kCygcLA;jL{_YII#pwCkFBoDSu#qpe?BP{1sqix#8bE=}BN
uRdE4*{>gmOg{?D<K}(bQv3JFZ`&MrDdA+#uBzugI&CV{3is(>#BYpVqr0tTJYu4HMsOv(^m)w76T2~?91jXgQdPycD)YoR&HK1F4RpqBRZO-m
i$e{j7Dg*J=PF9uD|4lG$}<&gs*>{8LC0&+Ug5|@$fsxMDgJ8+%Z&^49I+3+OhSos4$aTCkdj8ENklgj6YY1+@>rnK6)xUAto9vubmv(L<je|T
P@pFBkbwzU-j|9h^&)nAzZ|67GsxEC7NF3LJ2zozg%qNwEN(NqC7@{vo;J>BWh#*;B%tD==3{jS3X7~(OQczDx-S<RC|slF>A=$a3ypySc+sv?
LMm#t@$Wp-qbyDd>hODVyEDssz8j8B#!oao5J42AQNbW&t7l#G+=l8uxSrn?1Tgvl^gzVP&$9eehn;d3j|y_;<Ck9EGwIt#-^U@wacX*HPF^en
4(ragW!2WEeCZFh!w_@1sFibD$wYkmcy?B~-z#mj<Amoq;x&H8zBWF|QrT}=%9&?1G^J_|a5=qKEi%R}V@n#Awd*Xwf9GeFD6%a8y+okNRCy?Z
EV~`c5p3sAKdXms>)7l$cSVP@f^R(In{mzery<#BV2b>3s@B|v4Cuz3Vyk)0*7RI>AjkW)+wj_b`|_v+e1!rbA3G`Zw7Mw|9Z8Q9qIDgloFA|D
XXtA}pTKH&1HMiOOtKch?2~Q{=gWcW#Pd!MC(hn)-jqx~9wux3+Wy|-g7JFfA`Tm;5kK_vO|@Ll?LXo?s5p%9Ekq=2^iTSy1I3(c%40v3GyJhe
XjkYPKD<FQ*#FNUiX-B=hJ$dYKEvjFJV*9Pz++r^9QqshVi{2^NZ{`Yf<n66`U5#G10vL7YDZ?xmr4@c4ZcspD~cVGG!lJb6G=gW3qqB>ig-Nv
N0V?^qrZ|&{J{<#3W%E}0OpAys3Nl@oI-UM6CBcW2h^*Uw)X9!+PQW05n(<^1?MR|5348C{RjI$6#T@A`skN#9@Xwd|61Z>#QYapxTHkoJf0ca
JXyvY&q7LXn-h<YrikN^(Mi}&vU(@<zsTVKU~>+&{&%VBb~<AwM{6Qr_&b=A3n3ZQE)0iC5PZ+dq9Z|(hlBfN3Wi)s)TBCY!PgG>w>dp056>6H
tp!*2lu4ix5*mz<V@&pmIuFp!j_6ox5bRYZWF+j@GD%`;oy(j~G>()8m2Xo<lim)}Flub@KrnN8TpDiE3=G}D@7G#()bpztzGIkO^J=?BD=%r-
Pe~8x&jt*_jEPN-tCHy2(1ql1Ihuspv(5yO&GDe9;Tl?HtzFG)<92SF%yJfLN8@g;YON(m86R`Ah41T2$YFut@GkKLiBPt4iQMF!j%ApfHJPOr
Xh#k|9E7Mni2DW%N_|1t8xG?SG2j$Lhz$!*?Tsil<QWe_hNeT}4A@DWySoV8YB0^hhQ{I69$vd!a%v)`+>p~N4*0<gpA_i?LnS*;IW(xf;;`l!
$JVmY`Nybd(i9hGJ_!o8keP%KZZPCINJWQP%bx@^&OIW8ohCs;Nw{>GFbtIEA;NBW*{`0k+zLe4IvFw+hp5dQyQ2W>=N&R8eS~_Yam<(|LpeAH
CU~jQa1warT?r+PyMhs;Vbm4EI2rD{JC75ThdA_+VcK^b`kOYm9khtr$u9C8;x*rzJBTbvY;YwVA5m9b_8~7kI27%m!W=N66WI4bNBPI2<Oqz6
rpy_J3xnGPl$ipFCyS(x-m034{8J(%L2S&n-9}}CsI$D|>+m{&^wO^)at?+Z#d=IH<y1MO3L^tx^ec}%i<^*9v+ozhp(uo3$TaviCG2t|5Rl<|
J`X3z4!O9P+!JH4#K}CjPH$Lw&`}+S1d!-(4%om6CW7+8LnW@o>ooQu#o}nd;*n;B6`_2NVC*M^;Nm2NNepq+!P8YA#;mBNq0z+GS53J}UiK3(
wroWYaq=&I0h8Q2(XR?&_vI~DGEWY^GoPR>Vkw}*(jG<+jOcSdJt>0oW^2!=zj!qs#;a@^q>WlEq>!j7#+7)q-02Yzcg;+j^`-Bk#AODq9rHk6
IM{rV1|K3}nL1;M?rzUqC}43EL^_I=gnI4<fuweusQMo9uB+w8HxRB>!cN@GxhmtMi!C<;CKP*uga@#TJ0p{f@NndM@ll>z$Y?s7rBu<K{z1x3
jevJ7I-b@&69YlG&46abZn?GAcT#$gCa+vnQ>v8+*IkUV!<ghNt4cf>2PMWr<U&B~AkfZ)d<=Y-@<P_k_iZ0RIfbYhnqjGK>9g@lJU$2?i!G#-
f~v57r7D?k9NJVgLb8Jtfq@8Q7(hu)1r$j1=A227qu;^|up*HM3~qmoI*z*0J*=pWsDWM8rz{xGnZCiE)FZqX&|l9hKt#UI4_8oPApN#)ze35o
15km1!%7likaEpM)C)Vq$?y<6by-=u8=oj5!6h0}V2Ox`5bFcJMk1yn1U{fzHb6R~GX=tbyH1?~Qie!S3)ny=i%NR~WIhA%<P;y{!xAyTe#i|-
)dix)l9-~aQDh_;JbhEb__$o2$Jop?A}6;(D8&j|3FJpH1lbM}77v<!R#f<N>*0s@a6P$j_&@>j!}^N3&g9W%Uxqq~c#{c%)M)At&(EW=(L0}t
f#<;BfPAE(PR}xrsqY84ME!FQ;GUuSc=7~FRHULLApDPHfl(uof2BWJcPH(lO<g(ACdj%g8_-nK%Vrc<YLZH|NsZ=R>rN#k;?&zrXJ875hhtoH
$}^(aqHrl@g@<k!9oijU(~mQ=4$jgrQ3O>%RTT!Bk}?NDD3~GkDKJ4nBt$V#OG5&GrU;fGA`*baK2nGCa_jAU_<^QABdX>CnWD`ow;Tu-hIr5o
I_h<FXn{5lQ5gXrLxUIJf6X|c=|}HFP$a+SYNsv&m6O7B-#<Pb&m)%*+opYd$J;3pN)!_d<`U4IB-E=)6%sInjMNE9RRtf;A=!iem<E*qiCQRC
O^<93)H}F0)6n{ehs<AeBgzmWq%eSe&`_-k>J)MmW>Ef7Mi3kYAy32}LF)BETY>h(!Ae2|tH|KRfPGc!PN>Od>6R+6eF^i+w(PDUrbjfzg=Z`=
11p&!aZ;9AwnSL6Ru)nuL6$JgOw4RC$el>iEd?|QLxiae0cEOT)saR4D~e(EBfL^E=#yg#NErdi?&iQ0NwFc4jUe939ET??Rn<axEF47nk6OL2
cM#|<ETljNQ4I|gOa~62dq<E5VZA_65X7od%rQNEl_^ODRZcGQhR}`mLH46BZwK57K3@+MIWMCZm6XH>Buvd_QW$~t2~Vdn<sL|acPE4n3r`M8
b_#zm0d;Ug?;@0<N>3sB!GT0De$|PFTFS^Yttu)sgi{2uw4taQSUO?oolE)I1m>VzQ*<68d5+$ZMRLn1u)`mu1QK^4uI^HmvY@0?NKhG=I32FS
>Iy=Wl5VDnQ`!OMbu9-o*k5Vr=?$uKHYG1fHv7K77rU4}ig%yBQ=d+Nc>K<^U}A}8N+^Gl%Q!6CXi*q=Ts$uDfc*`q|60%COO_vUPKSv2pQQ8*
f|~c3;1IDH1~p9NMg~Ph(-taV1~SZy84-b2U<EWYAwd+9Ot2C~dK{GF2ewlzBog~9D3d|or$~1&dNB}(f*}voqvQFHu{lU5Tq8&qm$PlXUx0vo
l>^CPB=cDe6mY0CV@oMvSFRZ=F^#2FO5j<IVS$1lwA7)3iwRh0!5ItoI5;{8Dl5Gm3UVI5QS9^I^Z73F9qeSXA9oP;EArT4YBNhHq{}AYZVib*
SZB22OnYcXson#*yCgf@hO=SOp67RFNGya<XJ&Ot;f<dAXTEM|_CLLW{hov=NB$!WlLrJQVko9&l7(OhN=g)!Dwq%gaa=MW3_YOH-7k#43y%LM
hUf{*cr%unwm4B?SVe}gO3I+5F(xwv<kyBuP-|_FLY;Mq_Kt<aN*o{<pr#ramVq!64<k;!hqk&cFjRg+M^V8~#fg({Dh>nGdl;w{8bm6EN?H<t
0HjegCluy#e$rB-v@u_JAbzDr8bKf`A)$tn2#O#Dl1YgU@O>3K`oeh~n;z))-tA+YPCa47?vRJc5^4n`Uut3UAw=izVo0W_ifAJ}UNMFtXVXHQ
i4#yH)>#!WcUUAu&}$XKNq{JzHy0vPdDO8#3e%c3A{bB+?7&RRA_j#CiegrzDQ%jhkZgyAw||Q#8C6yCuVX1$G@lb#d10T^vE#EF`cJUMb~ZUE
VF^jR)CCa@We9{77@`OE<tc&&5lZR|D-07SQIOD)1Nh0X!Es{64ImbzvNn}T_oV|hWi;xhK%i(iNraIZk017dd&GdAkU*jWf;MKXNFPAtLb;bm
_Vc6o<`93sxs!(bf*c%{oLnl11Goqwm<lrvAMjU6yDX%T+Iw>>6iDJas48PDabY(%4c$AYyarAk-nK`SW+BTAF&bKhf>J4mxtWfGBaEpz^O{Kg
p#ie841pdN5^hGN4;VCo5z0AQCE*+fjvTo6J*as>K+?G?nIgS!E_}IRr>mxFx6b8Y4(+kXnxvvf>Ct1WN$199{Lv{vRiYOtvD$h`Q$A8oj4?ej
!StDyDk^O2zgwd7JFQXEeQ@E1r(x(1!?*frsP7(+9#D8A;5LxFQX8>43TBZZkk><(E{L1WJ4_LnsH(7*ulWQ=2Vd}F1b(=P4mHOxC<EX@e+|Ps
K29mUq~W}W?69mJer!JOQDMh~ePyIBIEmpM|8R&*3`Vyvb-m2@9yK97@XgH@A#8qsgCK~4AEqRm^WTDQC&2d&;EFOY<TWX6iZZciB7#~Yv+5=R
?8sG!!IK)q8Biz^myNlWrAF1X6k3AHiWST(lO>dtLo!@>l^tsZHj5QpVGRzH^?>U~hgV;BVs<!~l@;Ne#~sBjDjY~CxK`H-VKIUAA@*+X*C=yt
H$%7{JS&kH|2To&+s4SolSr@K%YDQ1ff5nqteC8albGtsH4_+y_9d23K|sVVVT)8P14&AZz%4j1B1DOkK$%b(2o6etkXeaJ<g_#x6O%i=I$jud
zZV^%yREf_JkCcKM$CC90*<?3g({SuIy97YO+aG}$?^lZ;koJT@7-L@5aTMULZR&6cvGp%3K@<Q)5Qb11tBo*9>g@Nnm{|t&{d_CTWW-Clx&o6
v7tnY$%zF5)vzj{){In&R#YNjKv?K9Bv~MlaY%t+B{POJDUnN`_Us|V9~ed5Pl$)`UcV>0gq@2o-^<^jxv)<mWS*(Y8Fr=KcO8x=!>;SNCnCzR
MK+o}^Pc<eLqZ}MKo0r2!q7duxX81N{1zs@!p~k{q`GvMG|Is9%;Ic6<*+`|4#S6YA(Z*<blupUTknq`J=<7v6klp4a|499PdiEDee;8teS0O+
;^%y#>5F4(tT@RCHbNYvAdA8c1nMI(pp<BQ*_moyEgUV`(qJr9ShKl>CGdbUi=i|Q@bM+7f{@xkMIfw#*3_11+|)J)2rLl=6cBu{pve~6p&qQP
QY<lAR)WDtX)6VajN2(EFfyhBBBT@%9Da?4R9Yo?c4<f5;DQf3zg2><ih?H15k>WCObN!hmX`l4ym#hwjkqftA6&wuId`u3s4?2mp+>E+?<%Pg
XPl5fQlm(|US8;k?)DL2MTTG|LSYiFqbUPRAUaFoOQn&}XaLl!C4(ZTB!5VC_I4Q^ytdbDddCfNgIvzDlnFsX#DqZb*yVbg8~lPel25`!YL_v@
YayHYVJ6NMw0TLcMmP0lG2#~5V=pLZ+~|3ZmB3MU=0PkfbeNbXFruxpfQ-(t%S{sJFgiBFm#LwrOgb4^IcyXYq&GJLi;WFqc=YM{^pwavZG{SS
8h6elF$q&_rAlndaCB)z(*VSQtlXz;mdjHHLbHr6$)?4MjL@R+pj~KlE)0k$+i@t<cW}m~n3;qD(^wQx{nUmCb!yG&vx!5E=waJ6(Q8FI?ltVa
@)UaOCUVJGs+cx5naXcD&8)UlX?D=YB2t$}rxHwWD}23ozInZdqo-I*ix9*&D7$D@h;?jIVig2jrAG??odMHy?de<*1k~BND3l?_h<K%DRG3()
IHgJ@1Yu!#qH~t2H=S-8b0)gZ8J%rNx%YbSYp^Zhbc1w>K>$@GM%4%`zGClDP=yK|BW`AqSejX=WE^4IQbUOep^*q~-W$qfG?_Cd?aUFH;bkmF
LoYj*I9W`kS83*Vg%q8G+F;J5GcqMAIgSQkW4vZUvjG*>O2cSXI<`RrvdIZWK^|C86+}@L6BD~bmE3czGj7zYitWb?cXaDljxj|dlM#>`v~q-&
Y2ISN#K~CgyP0f4LQ3*tEVss|Sxg#^;AdRM=Q7b9YMFX*E18aEMxf3FES3?La#0X7U6Ul83<Cg6n+jkI5ad515INYw5g!@go<Bsf_qFo#;dBP9
dI16JKE%{Bq3kYa!$CRd<n?9QrarcZ#hTkz>op>}ljp<dhB&);2!aBQDAasv;MUgI#I$KuqFOCuGNi`|F)^{*Vkoc_J%L3*YZ5Ovx@;c+f$7wT
oChSapp<HjmO)BU5>~WhTWx}}!E0g`SPU2k7)`m-x2eWM@Ltj!4qm=qcxHO)Lk(c&Q(ArGZ@8VV{7(cP0aTGG1jLk-#L)yLQ$$e|M8wln(@aG~
OI1ZQgwX*>3`GRR6+uc<AbDOmVWOsziegHpprRs)q9T@x5@IT#C}Jt7shFvVmawv!nuMsTgeoW~vI;C<mVr@<f?KZy@}*fZo+3q`YEsz5Kb;Od
ri8rg=KWB%ZCHMx&Fv*h!nu|OPcm^h_1lms7HxR4KwSW`ouGp8>8E<b7KekhCC51Jkr<%FW1zZ*(A7ICDkQM_0UmPsN4yH{2&v^S0!*0~+_8>B
s+ttkWH>8fM!|MI!=1_MsX6cuKP{J-C_K&mzMq&1DiHO1PF%?C%oco3rF%nT%1#;LY0ypf@$u!_-bawFWT#<eX)zRqU|d3hmcT3zL%9x-XClDJ
{C(8oJZ$7H7ICsT3G>ud95b0+>ErX39Y_KPObeGS%&R6QGcwjin3B0{hf%RiD0jpx4GLUE0G)$7a2$z1E&@p~kwP%QAb<iV*Ki}a;)n_%#!EgY
9+t8!L}0!)<y+mEw2;%_E=4&hD4WV@x^1ebC@e?#YXxGA5OvH7yV7^pCK7%bSY(e3$E?&DnxH<XfOQD-;)wwlhGMwkgCvoJSRaY|m!Nb+sy#Nb
`0Go-OX2x`#GUFLzqqsYukAbQ*ypQGVW?qJX;mG$Z<=NW+<2-njUv_TWlGv&6F<IZNv7ZJsHL4?^xukmF8PqB+H2`9$L3<qS7<zdEc4d|=~+f&
EcARzfSTyjrJA9Hs}ik)r5e{-rLT;pjf2Xeo~x_yr_P7s5cWSFHFjcmFA>8X^#VLjQ|WV0A&qiwNu&~*Hpr>n^>v0?=v+}I{LFVHcIe*;axXo&
>g?yj2s{V?^q>y$`8KMCc*7JF6|L~2Q)S|X2ljh^C6Ma!PF*ttO+y8FT;wxGrgq?Pl@<)6k--=!RG`$6t@dLBgpik?es5=88uG>Kopz?5OQqtu
<|6drs6suI25qexkSCGef%&=c+1bX2l*3B2b>qeOiG!47of1T-B-?^?+Ki!=j~C;ph5@J%M9VXUC^_ae%P#zQ;!SomI9kb&qf<C^#Ea8#q7tw%
aZdc?Ql>U+PkV8~NGb3aRguSNHQmX|X1JBPv%ADniq%B~UqtoWT$9F>o{c^F)WM!l9(H%-N#^QvJw!Z&h+NSyXDpqdGB~rfF`TiQ6hMgMbu^6T
c1!_Ssgrf$BASkNVLVqShTkr3UES+loWdl|nzH%>oyL2<EjhE<Ud@lkiaCrdBH_TwmkytpM2P6y6!$P<i8*$-WTFD-s7Goya7Dt4eqvlqL~yy#
RAJTELR0E^D1^#5h~WglUy5`yJL<IqRG_5d>l5@>0ak4zt&LU~N#`6|erK-ic52n`2;Vb$-j&wJNzi7>nuP)$*L`j(u4^i}hs;z_R7@N|qp7?R
-x1nw?juzkn1_~9fGxi}*|LR{x<lx3d4ku1_|CM93!GiRkde#pZn~E!uMLZ(2aHE&eHS?*t}@J7wp2MRSfI#?wB-0RFfeI1VK;WXL^}c*PR|N+
(Uqul$u5_DS=C!_tFmb+)e?p*cR049Zf(&(ydEDEaCynHoblH+;D8Vopyp!tQX{SHFx^)WRqAv;8r99sSTOd}o$&jjbmF$tIX7h9naiDVR%;xq
Tp@~)<5@f{&RgJIah%q&=X_eczU8+G6H1ipZfTl?2?Z^ja&L}NXF|SRPUh|dMRXj$7D`jv-Z5*=sJ{=X;5vkIRZZ<2tzD4ZP_h%+jww+bt)sWs
vCUS_dUkhwo%rl~28-UiirP8wZtUNVW|urdH6-ZW^P1B$Sl^A_Aq5~5S5}E;&p>m&aDdv?u+~C%x`b?+^lb&aE$?@4YI3!c;<c5mG#%&zmCpl}
i^K+}JhFq^4sfv20U|jOXSOtsbB(!}*3{Yk2!q6+{iFaaGyw#GL`%%S;#E4tUIS@B<?vs=IESn9!o*(}>L@pLBH?5v&2FYMj2+m`WzvoK0myst
e;eDMh>`cluGA0BP4m^2(%H8RNM{YBbv|(Qfzkx6oJ4MQ!oFOmH!<gZRYvz}>fx5yIV}c2cAzq1Jn-PP2}Gb8j)6yr;Y3Dh@r;AC26XyBZu|MO
jCSr**RG+Jgf*OHUu4%JH_XH&k)x%nj+{`AHW7*l>1vv_pP*R~c7>4o_b0{$1=RUk`G$Hj$vHPKNj5&wQz#h*6$KQ;i_<p_8Qa&t0^xo!jq15u
+!09|9~Q{qi;_V%0U(65R=yiutLD1DQ|+PysJvpc&jxo-0@TXVn|7&P%DJLWb+U!4m3-eAxx<z7&Lx|J#d5sQuR7aBFB;-o8Po5!S6RBFSHq7t
Xjr3WS1VS_5{>aRw+!6Pvwb5b8uF!mJ$kB2JSKUKqq>{s+0D62wL|*5gO$19-rvmjeu`N*y^T|c98~K@*Q;RVB&n_O4c`YtsGYSnN~mq#GE^Pt
&R&(b;cDwC(s?r5oh}h@Gz~@~BhodZ`O@~C@bsr_>x9&gD#uaC4Ju-Mkx}A35x{pGph!L89YO4SM}SbHfZTZ?96>@X_dA0|&J0Oxj=9#2)-I0A
4u(xQ_6fw<`kxT_W@plHAKVY!=Q%is^*L3DO&IJt!GB&?nV3I>-^n;CYFi=HrwoO`V^c<DtA+=EMDyYAKc*`?<tZJZX{`c4f&EAZ%DrZ{87(+J
Hbn6QXly|CfC0FNBkvz&lDGLYR+O3+%uQ&-61~5&287)`4+A$If*ZgzMNAwbFgU8c1wNgjAp@cD^Xji$^wIA2;nX41>^$^h9bxDR{3Bvh07^kU
h>YUCB5lS3C4xZ-A(#*S|Cf|WiWxack$~cBLJx=mrC+iQK}rez2j?@>GGh;K4R=ggZEAQkW4|A+dHi0VUHYS|9<fHVN_MVPvd+eo6O`*HG2IXB
d0rGnaFq^4sH)Qi<QVU1k73e!HY<j)V@fnU%3Ppq$WZ2Lf<pXW9-;p3c5|DaDvH-0tCOY@gluUppntmFcdVfI;vC$2o?kX*Q;CHFs;wfS2sHuS
#KZ{A%RX|b+DtHJ(KT%5yH>FGl<3^`$o08-zFc!$^13Q$^ltdx%&uBF;)p1eV)d^RhYQDtyMsw-bu}A}S(f!y^PH$X*uyf^#Ef3+GR5O>P?L21
>LqIZLb6zR<Y$$eh{&D7@qj*vf;jS#Z_smv3Y_?;$>DRWr=}AUr=m#&y;@EZ;`n>FW#sbcu}4P>kl%}PcA&;M)J1_%c!2gI;=s`kb=VG}@jidQ
YJX+K&%^0(JWas!?*rqh0O{j57uyTw4}c%n2<aaYc$5A@IiH-^07Uu9bnx%|KU$z}fFZ$@_kD_o$Po9T-2I=&4@Ecu>;ui&r6vK05rHur>^*+;
+uQ;57rJ{wI!TbZ29yPW%bbC+0f+~9eN_SQkPinCKoi=YkLj<UTgsV8l7Q_+>=Tmz9V1AT6x9GZU{-)U1-oK~n1+O^A84TUJcab^CMUp=<wU43
LInV>z&&Fj6oix%L>~vlP~qE%d7UHB3Oe&Xm}t(RQ2ku_iPLUpAV;y4Ana;UnqiTVSiY#rM&eKmz@?QtgAEzP3>b9D1Dh<6s0NJNWTIy>PE8AW
l1eZuAZ6Lmo|)De;P_<f`M6Zs+(DZA7*H(>1WJ~9xG#36d?xIM!@;5=TRhw7eOXmBF9&eb3(z6}`KVGD@dLZJ_7}Uzw(;5?u}FQ~G5#DYJVhQ4
E<AVO&m*)yjI^SAHsQ#w$6QL^p0+1M--)5?1ok6)Ui8(SQy^j=K_jB2DAJgzS*X#DUCOsY_Jo)(Ie-R7?uX)gh@3d5W2vLLgSS{mlut3^DM!jO
43NSAGE_=fm}*2SoU#I-YN#e52}y!TBxHdSD3D=**nMZSu@7MQ6+{gbu>~}#KoJ0UVrT*gRngXaSGfrQ=Hd@O!S#nAgDj6{?$(H;_2Pc`N!ABn
j;Gj3=;^rz`X}Z1TAF0o&X{kknZlOnjRj3*j&QmhC@mY|&k7#}%y6jkN6?bDe`ki%l+PgeC-3m!&K7Jt^TreW`*(FqG%eD00@#r%37Sq2nA$im
gNiDo`NE2diY#urD#^ZO%esj%3|dern^c^)+U0VZIn1hwdYxN_@>vLnH%L<S{B^Ud)XKeXW{r%C>gFDm4kSDtTi>hg(7cKe<+(D3AhJwg8;C3@
brrzx&n^_m9x`cq7{jqEYm{Nji-?UV3SG=INt@ytB@o|CH#N(d>1~c8uJ^ggobcHXOfo~@W=Ri;pmW$U4lW>JJ3O>d^fpXn=A2dcAwpnGHj|1F
1Bz}Gx;J_ZJRg;4IWBR=<|vqSKu@tz|CUq?^*saRNAml8_+0@}_6oJyQ~KGy`{tv!?Xm{v1^W(i0h46<p|s`A+5z!CuaFjZ`yVG<HB1j{9g);n
!~k$ey)#<XEJDW08Z8yQ+-tpXxXWu8wQO6pOsQm!NV3erqhteih$3Vh%+`*f4|fpT+rd4e1gK)3=|hvn1-}EAU(ESmE}2;vp%li7VbS_eUcWv#
aevcM5^<Nb^)*9$8+tD~E^5w-S#-GGqCc-ukh+|sXxNFr>D#_0AaiD=-RQ)jcH9<JLCa$Dd5O3<Q4Ay!gs4@x)E|J+bF#LxM2g~0;$hzK5F?r1
Al(nwwB_*$EeP3351Sklig1GFJ<aHq2_fX^%F<<$rjADUSRm4(he?Y)`uCnUxoRaGJ<m4Fxe$_LiA~Jaal^b_?q|<g+MDZ6F><Fnip}-6vr3t~
R~FGVFd-RJZ)=s812r>~K~-|js>vK2JFd;SH)kfuGUAD}b0-=y`%yZF7v8xxEAvefrncW%)@~e_ON(X#cze?c?g*tuSZq!n*j^Acit`agg@7_d
A+CMvVxp0^GS(JRBptF1h{}T|864DDBUn37X^keH*qJdm%f`&e3Xoh7204CIJL3|q6?I0@TXD^*7H&HSL)RV@;W*C{vw4-dEyFFlzHY8`m<yFp
Gd0EODBa?UZH}6$aVBc3%?9MrY%jbGhroYFaY9o5Zw08Re2oj}o&E#P6rCAT+90u_rAA^@WX1%tVx#a#((>NNi{YuFm6L#n1-UA!^6g7viK_T@
d7`GCuI99%uD)(d-V~;{dfui~Fdsu4+<DIX9$xugpBkrEb6ZN<jbyzBMbRT|MX`}^rRChbxTrwWfgsAmXE&y0I>y^+ol}zyOIvX1OVZrk(?r*B
^SbgDNNC6iFi}7#P6Q+M`TPn#&QBj8#5|%V6@-2thW`AtMwBG8;9=MP<ditC5m4dr1vE$pd4b0AA$W%YK12^CPy<RIF<&=|f_u}-5kA8M$}dCi
?l$4pb(-VLm8s()Vgicp9>mTnWkZWR`V3KJ2=#!x-#MjTVj%M3he-BjlkCGw57+Q~ccOE;P8UoZ8bJ}I+i=|PCg6BvlrZ4nBKH$n1yHOiCNS?i
`(Y|7B!MCXpqL1F@zMm)c98&t8-P%C9z1$dY64v8B@9P|NrxHH<xV^28^6{Q@==Qk(1d|P$^r>embe4~Kvgv5lEn~_4H*TNtb&DUXqJ=_MUpEZ
k_<Cd6=rdhNkq*RO+=|$DOymdjk1su6|q?&5u;-uT!F<gBT=D<twiCIFjiHG5-SEH6p^-|vd{w3(Nq`$s{*wpXn-v%AguvbV4@=oYXOM@Fb~7O
%=C=gszo{^J&>$=^~tR?9<oRkz>I20ra<9<WKxL4Ei*VmQif0v01Ss8#ffppyhj|#TjQxIe(?@i*YDuCXtUoB2L>V}b^EC0H`Xr7mG-4LD4er}
E*fD)9hp`*P@#9s6Sq`qBe+2KkHBi7>f+-13StoG?03tq1UDg2K_H|QL_I{UA~g<hOtfdc%;)!}UXet#<T=)62#T|rmZKk*;D-q<V4uU7c}h@%
+WeT1(ImrUIFW?`W!z|BC{(QM`v)+)kS7%bpkQ=V4$d5c1R`?_6+FE#iGj^bl8Pu8Lm)VbmmHw9+lpPWxWn0Ye%v`h;#=s?l82s5MHK|*G}ytj
6=L+Eq(e73d8O_!t5Y7K*L1IShf*~RR+kxqFwW*e<f?a>x>LWsrZOY3gI4tPU{d!>W(&$0zqW>Yg+r=g2SPmfDpYX$HL3Os-H?RJ947;QX`qvL
6iR8P=8wK#m0b@}ItkZoq?r;dmnK$nZL-U1G6ebf>uJpP43M6eiAa2F0PUSctnFatsR6V{M06A-0ZRu}PTDHW%y<*s8uC>T_V85BJhwQZ-jWJB
t+I?z>Xn#^vI;2{wGy>$b1oH?b1I3JfU-&=#fk{PswIL_Ry0{HD=n~Y7Z62cUqtY!L967DGMFCFr`OVO5d?^D$W`T9U8fj4-zzBW%8V6G{fiC#
GiM5>r+DMI^OVP7!%a#iDsz&)Fpxr!hM`3x-h<K!(8%6*#D|cqV@p2Viin`3L{vMaSP@AeOf7*}48yLj!f;k9CnnKmskZhowsVuco$bQfSRODZ
Wk`C9kMn8rh$?yl9lhAR)1BWZW2ZX&USY?t_y1)cK=a=Opt;~CG)nl&iQ(_TuwukQ(ulCBL<-i86&k|E#}t&>xM1X~O6<yS0o@AylAaKcA!V6)
=a)lIh3ICC)#;s{9Qn7m53Zb|7bS)fF_DSPwV6|^Fj~fejwTpmN`)c;N~Z<7GMFP&MG!$11yVySnn2SW_>niBCxO)O#a}T4;y?^YlnT%Q7<HH-
-^iGzhKlaE$5DFb6zHEiJA`?32v=@b81t7k#j`@w9wUqI${_b3orbU!XqOv3lU`d8Bw>RlWr2-}x3u^0`rvp@PXjTPC(=)%B%N)P5GMO_y7mWf
5bjX(^ZrBor~Mh8-}Bj@vVNpbz$~_@7Q_}YrL=0GmSV+akV?>0W+>#4g%d<$8%nVlk`Lc5LZlI;SW&53l~ySV*wWaQl@(Sh(4u9M<RnuTW<e4Q
GA#n+;zNW8l0Y#up%Nlw0gw(5D=r2FQd5RgI7uTpE)rs7Ryi4nlUa!uz?~vLfE$`Td|kspVd-K!uji2nU_z9lDpr6BnNtz~BS8E&eW$L*)75kE
!lTA;%x4|!{ht5Uh(#4;IC~Bs<t9p?ifEc>Vw9vRCW49z8i}ZagofZiKLe*g8cq)CAJHg1yizb+;m!+>6R<Z!s3?RPF02Ft3P+Kw@c=HHtehTa
hs?=WJ?y2T3Gd6qRg1)~IR5=NAfpPGTF8e*27a1v>fji7)9xj)P4g}$`KG0f6M@{lYIX<M1S7=b)yC};(kN&|X`!T1DOBL6UvFS|jw><%Is;J#
mnp%vpG3hh;$)E}Ss9HKut6O2w?l+PPv(x)1Gsv_p2r@SvCWOuIQAY~#0=U{=Ypiqm#+f|a&-;>0D&n#(7lt;Gx<A8A91j(FZBN={m23L^A4v7
U_kz1{egg;VJo9a;jA<v&3|H`XhX&1elPNVpgDj-92H-)O%w-)#wp`%1t|WI*<K=dcR+Wr<Cv_6BjfJ({9U^WKIhRBv`(EtZgbcNU>_604<$AP
^8`IegZqR`Vj3zXpiqK>P&^d_sN(Wq9y-2V90u*d77DTp5sXbr%y70!>K(jJ>D`PPT~g^pMyr@$h~bpQn3a_ZZ7LZVEo#P=wW7vLEox9`mWq^N
TU9E8$}|?RRfD$cjtoU$mAk*mn2g(2v6Gl)HYK%1h%zK<psQGeMye}HSc;pd=eh~fkm<vMs0sEx2q{n^770gj4$=Ff`;ag^PZ6RR{=S4Pr;j<1
r>G2<#~5V7zAhYJ)$(=}JAHz1KspL_1c><nAa_j+LqT}hW=ly_1qwpKSz1EcSI_8u4s-c77ns#(%EBOmWQd}vN~VekNGNG0rD7n7nuw{h3?Zxn
GPsHy54*9=3cpAbQjSQpD#!%#PT3h51odR$1L_*Z(L%a2TW)Z++HyfivUq{}eu<;>*(Ucj3x9p;e*H?f3*S&qwH+FGT<O3e8jc8O_Q4+TM}zr(
L@Nztz_tv443V^+!PB2#$GaAIbpwa4@P-Nku~R817KIO@RFM5n+QaZfsv0OwCmnU6@E?ul(P1l-jQ1KIznEU&<{-=`K7OGV+59*^D0iX*@Li;b
^<kwsy;2^Yh^t1leuM76W-?+lpop?!zjY2&G2%KwkdXO`IUVYs84eND+N?mE7>02e)Vh*zrxJ%0%tX`99SS1>1*15*jTLN@20%U=1B7cwEf+2u
!^?2sgq_C$KH+wHK<xi@K!M^O9%u$4djp7@hrfb#zc_uL19Co`&OgWR_`bhQ(`Zh7befnt{K0;Q+#3z<EU6-7@9HhZEq+BEE?umEWOf$N7{*;t
t_eWwJ2;Fqilv(z4^3OrH#*_SFsyO7Fj=VyxN<T+;q@jP<R>vipKL6_Piz?hR2ewLOhSQ#NJ=n70SQ4cRU%a&QjrwUEVU37K+q7>Lo7yV(HwjX
1LkB*ku@`evTPtJ@+92bq8wMm@wg}S4orK&Q}RjzVD~2S5BT5=BvO$t%Ah}=?)-T$K*Xu|ehc~coY->JgAI7rPI9S{Kg87+5PlFlGNNTBIb=KC
s`&eeUPu!!iW9nr$n;DDG?m4ANKl@|RQp4M4?nR_>Y4ybQ390LH9g>lrD94|h!4cXeH6GY2V=wAfsxb|Bl!%u5`s9Ot1K%yUKm?|a1Y$%!zNwL
D=W5x%Cfm`Ay|S2Kw&C7pMPei1f7lh{g1Dyhpras;`J)4MgYW75}&nXdaF7~smo}EV#b`xkn2jqDF(_>LERkxq1_rI<G{oEM=k<{trAKwt&A2G
iwcwNGZp}BR6?R6$M`p*=|6Pm6R_OQJEy@{^}sLOkSB<Bza;i1Mo1H;zHiGeMu;54C>O=5VCcf4!JOtzA&gz*DM1`+hBAUS+S_O(g3DyDQ-sz-
)=#JbvA@jJhfjVZ{`~5ac7r6EN=GMSzhw>@P%v=fi}ylA0ZI|vfSZt<p+ry2BULa-Qou<p5ED}s0s%7wQxbllL(~)H;Nl)GWA99IynWN`hnY1;
nNyZc4_wgZWHS>OA&reJGJQgmV;4}U#%!Fpk|ITlWFxmS6e>}yWhxD~9LsE5ZDkO~Y89KlGZo2MQU$QojjWX+(fM6V`mCC1dJdX+(?k{p2{cF;
2?)U`3?^y($g~1btdyi}w%AyhkXaa&Ev-sQivsrte?z!?we&I^;B$mHVfk^_>!>XWL>IBx;yH-i2SV-&=SHCtDDUz*?!QuI)FUREZ6cf~f8xS|
tk`f(WJk0a<Dg^*F}ftvIJO;7g&;F1LZEr<1%V7u(!(4gEL0*Q%2J3}jY?A3EsS~zR|*U$b|0=Ex+24PBAxk}FbDU@R+`Or)lj(RLehf3s8cd#
IqZikaswoWQeq0$%as&?qq_^Svl6t-%4S@;l_utn+!qAUa8%B2X1Hml;dWwcrfOuVa*LUXLdO=lLBvHYQ5q5~1aM|0DMCU8%m|qba?>b`stsaT
B!q0VBofN1stvf}E@TR_7?!eR0VV;B8CkR}R1|fR?JFyBEV%4iTmlM2NCtr|3PPdX%gDX(XLo+#qhK#_W&R5iIfy>tRP%I4O!<Naf=PLzqXVNX
f|r|2log)&nJm(qfCKS=!%$ElVgCH2Oh8Q1F!=-Q5bNj3_z!<ozRpf>q}FYGII4&DiU=;R%9RL_0l-1W5f@D!&_8~`#XK<2Gb1(6M%78($ra(g
?*4wnL*wlXg6d&HiZT%(k))cIfS^VRS%H%h6dd;~sgy-7dL4ep+(g2mvW*i9j|Fw<tzc?W=NoI?+$ZbY>~!z8oXQ6Njq{*Q$&D10(uY!KM>5$U
TsPJ@v1=I%;%8bHrnw*%W8+;kxtO%L1UpNUL@^*1z)KL5Ng`<kOD#!mF>@s~gl~(BLP5pm2N8(iJl^x@UEq0o>=I1Lz(GZ!SpFnFB46rpe`jbW
FyNM>mjcc#mRcnGfE_{W<#1xCCBrK);W!8!`VGYEdKsj^#NJNFi<)ALSwTe?!ophj#tK~U%$z0(h9Q`Uq>CWJh++z8f{NL&`*nmS`T+bxmpE`f
89?wH48IJ8Jz1D$5{W)PB<Jv@N|+?(NNO7L^M{$N1ljgl&~0dADm>i7SXDukPt4_AwVNHiw^v*O0G|N(uILHN>dxTt=5_UT<k&jqu*n3d`_oy#
+chwg`Kd-RRfL9&d=3~fMD1mkyceIu9^-&;dy!~)GIBNS)XgG-h{ahBnrV1=5^Xz32SftTS!qM1(k2io&~#w|(m3kJ2UA2bwTVI{0##}$LD&G%
fdL2->2XofCYnSWy?f6te=gGvuGrgSZ(-^pKY*|hsD&bkd;r)U?zQ3?>D1aHXrbyJ-hy<MXlV*kIBt8Z)g0n&COja$aEQSI17-B$L>bS&6w@PT
K}#6Ughlr5&y0i?JxN1pEtm;Rd;`!SEJ-u-dy%EVtVMCagviuwn~hbyR5WPJhaZK9e|FF_Zca~xwL7E;_vB?SGh+h<&E~5KHNkzIi{u2dR9c55
G8}=!$ILYqh0x{I%Y_WYa0MZ8u%Z|<7*v@|6vc(N5*aXR#wxJ{L~SJ$NpiVCC{m=cD`Z8iw;T%B3Rt!lz(W{VhDtO_W>J737L^(e5s0$3BFcqG
RG~^^GKowA5g^15Gk_>iriF)6eIP(i282~Os2zPDaj*u}5Fkm-9&>)rpTAYvrOnTp9gxUAG&(tulR%D6e|NJtL?Atd12W^#rlA8FPzfX7Nk#*f
G_@s-NJf@s7$X-^P!WhI0>T9(lBq(JsZ<(tWwa)sc4ov_OKAwDX5}gn#Kgq19A2{S2nxbxFa-dhK+yr(3dwRLL?N(a<GG~F^4L>|!ganxcl&&<
eDYzSuwje98~Q{5&jdgf`W_QzlsSe(o+}XMB6B+D+q*N?MjNqIcRIp<sq{Drz_9b4{qXa;g4+xS5a5(T@W_IYUb(vTB|zSEV4ZP%jkT-0)I>ZL
L&_?FKXSer_1vUrEnv9;NQP8lhG8mF(k7rxof(0=gR4>_S*sF*Qna-)wM!>gPHlz-(1ux^P{;`~v=!HKSzjF;?)%-;Rho6C<o=1PkLYq@q%dY{
B(zysQAmXpW~?q8IqRqtH#<}f9A9{+>$}1xH_T~PAzYUwB0Hfn2L?ikh6<`A#U_&@C8{baDJTl7CmIDZ12ZfoW<m!9Y8H^I3kE`1DkD%EA~Y!u
9sI=JDKc1uN=Sl$15fUs$<yfo`wx-z^5jT&9sKqXK2y-X%{|yX*`cjs(gY$n2=_Yq^PIs1NyC6qAto7<7NdQ5hxwr%B!J>!^^>4_7>s~^)0aX{
jOqlC_((x9lOC;y3RG!t2M;$}Yr*=2`QG5rdddBECb=C-96Z9Vpoi8SN;59UQLr|So)*TfM$&+?@Rof{n;gH}=fkXh$V#c^1Lhc??4M{Vq`KV)
buj_YzYLO$O9TjvF)@-5QEafgfMA%iwB)7=7+MvRBQf7d`(Wgp5EOwo|9BNtSm8Szs*1o-5ENB{#w*gE2WRqC_H9&OvZ&IqTO@PF+X;6gcrd7e
O%@eat(@C1gQ(oRPC3T&Bh4;&^0}d#`JC<RI;x47#&?|DJOvoR84}DSQy~l_(J?C(B{374+!!&CSjIf2Ua6}zK;JSL9nu_Oheas_kxnG9O^g_0
0?7p!AXZM0#EPlO)(>9Yb0?km*~!As(HwT%sob(Dr6L-Fm{epL0c3+5H>#Lvskg5)F}q8{#G3_*L;*FDT`h`?5K0MBl_Z3c394XX8!^LdC@@i;
QsuBzWHNzK9d<;@ZJ81*79hcyXic}8`SaJ4XEp2A&ulrw(x|RPz{3g&(3f2aYOIz5i!OD9&Qpv9Sn-c04=$y3+^(#Y6p;jtvNWNr3pXk2G~lVh
GnPYGZe|q~7_*KlytYl+QnYQ+hA=fJ2L~7nSn)FjfbA-ZDsAIF1EJ}{?eQ*i13N7iJ8QwRVJ$fu%3~VtVYhBXZ8I90?oqa#0hl34yr(%gteHD>
q8%}67<+K$Xv}0P7XF<s1x6YdtafIF+Tn+-H+;g0#)CArq0?CIxhdAn;%RbZ0S+?2+0Sh{VK<U=WGPE9tWyMXFvii4Vy6>#6NS5Kfk_*f$spde
7fed^1k5+0Nh2s0_0SZQltYulOTt@~nI|(&ZTdN(((+NlEp@5i5QQpbV|}sPRE7k@f_h>d&D_m$+ZbX)pDd9ik&)^{hXQ&m4c!o2PNUfxdO%^T
!-@&T-4Mm%Jm9opomd+%Mv;|29mF4BC#%;SPj9bj_VoiknnB771sH@-{$8ZBbg*rRjjdXOAht9STT-eOGZ0c4E&Vy`>jgx0Ws4TWgcvU{&`>*v
pz1JS!AP(y=f692Q2i?7aIYc4)X1k|6*`6pvZe^U%;hhmmKk-KfcoX`YzlgLA*@hMSM<PP9fC)ZoD}mH+8(LkFPpTDQ$STIO)6047(hcbp)^QC
Gv+?gK!JBheZbYaYC{T=b{n?HlM`@i&0$kgnl~Xai!NoLxMKiDNE(FQ5H%byQw0%Wl$8ZqFvlS7W<x1W+PK$lgOp=s)n&HifD|PeSf;zWYpTQy
W?)<a7DPi*hPtdZqcbrmW@)Zf%ZXh}34#Iw7@+7*ju<;+0l^g=u{Za?kg$m<B{UThQA!0Z0-P1t>w+*CKot<%U8E_Nq%d+!?g5ZQw4+~RP*nkv
Nd*AVg$Xbu0YsveQ3%jb3IHP~L&`p0ci;9K%FT_v6U%UV5+3}JXhiHItp}j)EB?hH<<HLR_6Ej+aCJ>!^}PwNd@H+DS8TB94uJsX9|;8mH3B3+
Em9~@1t3zQUPvPX*aMIUKurU<c0obFP~1d2jtv(A@YWb&+JdTr0N}fZ*bf+KK-7sK5QKv$WQgp78WRTqnSr5}a5)2`4LLHeG&?0a`uhzl+Zk7z
Trl`58iDmd&!)f!C_p+r6Q;iriQ}Hl_l+D$DSt|>lUn%L8i=AjV9BCk)q+D3u)mFjhZ7K8YXuY$im*~F<)vlr=21z~6##<qzRXI>E;&-h3l)NP
(O9uXPOPx-B*{2PWTjR@6cjJ$)}0B(#yKfg+z8ItU8sxwVWu_l)J4LyyP1~T1x1YMs*54EmX%DhQb|H?5S-*R!%RX|xq?<2b{T}xl^~!ZrD0X5
3I}<0fmQLbfQc4FKu|nDSy1UA*qDH!j0%ROU>L|AnH>-&iODERQ9Ost`2ZwfC#ryu{C{?Rzl!NzuKoFj%e>s6L!8qRttoA&lG0kSp<uECA;Vq_
azl?5h9rhEXH*PS#EUhrEs7dIv56H~BZeW9nWIjbN_7iqP%2c!g1}ut0Mr04>m)DFVGyVzEl?~LQ5dNaLZHMLu?a-1QcF;&Wre9hv8<>xXrPQl
L;|D=6&6KOw4#eh%WW74fkq9aMP#8;$_!X7L|Z{YmPU|?XA*-ZX&I9e2MOH`OOjy*gwh}8A|k}<3aJu_;s|g~0$@)Abr=_f(p6C8jXTj&mSPzp
LX=cAK{6B|Gze2bM5{ow5J;hr0g|y4(*y~!!L4Q|$yPJurvUkT{11<j@nCQBQL6B23rg%+G8+AVK0Ga3zQ)MN;fm_m@cB@{_fF^xkT*c@J0N(+
n0YA3WCMz55!z3op56!1J>Oi^XUGtE{mjTb96y6tnosSx?Y1H&R<vzAB1kBLk|_m%c`A1H2Afm12SM0UBm|KT%>x7Y&d^YZ5&Fm#6z^B;^fCKl
i4G6DZN7JY{T^gOLLw@G*gBCxh`+YQDGT=<mqv_9RE@C^v66%+Sq2>a`uAt#n&$VUK~z%{K)`~@$X;X(G`$fvKcDncRBUiR+M<A>VIh=)2_ZYr
XdXW)U$Q|xBs4m(GZ0mgMJL-O6ay*Yfoyv-L8#j#dja+r><`-icq9}PN>N0Vz(Fv4UwR4W2@5aD?1TAXI-c7A_W_as|CS$o1&|gpftajaKnLy^
R)OzD*!F-O3#?A_5DuY0;&4Gg-WB!CMK|1~D5i(tzu~2#s#b)Apr)5Wu*x3vr~-x~^7{OF2ivSLgsnw0<kaREu>-X+6i%gxA!>;tOd`U}B8f$o
vCzaL^WbRs6=sj8wC@7|-}@Xne58!bqb9Baz!B^hQ~eMVpMVB^K3!Yx5W-a?vm>$4D@q!P)!V69WwI&SHo#ul@s>hCY7ndxfyAG!ilB3SK6)&{
_>yf4@P8MD_6A74oDO4g{4>ALjvyH=4FxK#0ZBq7E8srFibj*5N#F?WxO|lRk^T`i0R6xx&H}!|O~mj!5JT-EPrgiQ1+}MqCP~Ch3Fia(zP`t~
?t0IKJj4%TcP>v)v=f4J_qiqb;hHNlW2esH&Pn5*NPBln0Vn3Ha@P$YF$O40NsEh(3H&UYC?3hkS7OaHwJZ!7CBUMhZOkZ)WRPS;619X`SsP$l
Ral~n1t`Lzk&%Fy+^(cfOF~uxhtk}X=3GSzNGx$BAR`zqGRZq<BP7M+NLxjOjtUIsW>`gpD<&q!#F5<LiV#F}6YYRUZnMSeh9$P<W>I0-SGBE(
-Wt3-*yy-r3kasDqNdX=E=+3Sl)+|Wn3?Y2lHQPFFt~b52AYHkwkXetfk4r1+KIBJ59)w=g%~RyOi8&w_`QY;1YOgFZKF5V1FO;<5mW(ZQhAt^
j4CXssM}CV(m#X&D8T{q4S+nj2%6XeCxrPPP!tsK959GtsHUm{@;HDV(Nqs?f}b)lf-y4+!IjYQK2o0EYJuOL8s-A8z~)4CrV`7729@~{0wpe&
1H|#6N(v@Il9Zt)7=<EIf+c7x=`IjbB^8CNQB-1xAgHRTP_ZQ$EaeeRITQ^zK$z155=2llB?SOdA%O#CjV2MOM2H1VCywxP3d<A>fN2^Epey>|
Fw#*`5`cw2WrTwr$|vYh`yD5TxV$;BllVwy*B$ln(U!H3-^-B1q!o3kfdNSp8-53{_)z-e_}@HzRvi3c^%5}pu)l?)9yXy$3Q15|t3t*$)PTg;
4H+X5O1g;XHNj7X@PQm8rD<t!B^Q?gc_5yrP<LGpCYM6+RqT`~B3UA;q5udqeLl}&>KV5r+<w<jbJPS$(Nln&22nX27l3+jilHv!2Q0#(vY@4b
@&0841#p2xD=3h5hf<YUm5gQ%GNm*WShQf6VT$DvP?@DPjOYdWGXyeZ1ps>SHlDYhr-V-iy!X4^;kWW(fTrA-Ag7mW45nmatF9ZRCJBNB$@$L_
Aw;(ggR%Z+_B%S%Nh&@;u$nHJ`a@p4Ffq-gRJC#}#7=S;Q|JfM38+)e{Yx<*!H5U$`F<dN*!W`P`xaD8DN&JCF~D;nY=2p+6}nCR?7(uFXn%R~
!<}=2W87C<#;xNG*EChLnPtKij@gPPE+}-5^~`}I58ka=mQh@2tBj{(3^LJNe)$Or#8d!+L}>*~cGp3SHGl-CBcY|`3(x@YY@LRP9Ze1pSph_J
SO(%?_YbGj`b8p3>N5Zd9sQcIp*0dMTNu_Tzr#sIh#V55qDviE$(lF~*Upm1*r_RX!`Y@x2%h-6k)!h8OQ$SDl<4pP&MUdrI?!|I8d@PhdwPI_
n>=%d&sotlL{ryFlx`)FF<_d7Q@b?@bcLA_PDew&+$qUWt`YKd0n)gkKu|gW={c$;9E(^n`ym<>cW8BZytMWxABhq%F)R%Tkt9hGGK3>b0KrgD
a^`FS;GXc1f|wv;h>8Z2?FWU%3UU;PYuF+F24VogPY!-uk?!Q3!0uN>pin0PLTG`wJnhGH+)U9U=z7H~F$!VeE3G~{j)}x|{yqtaqjwV@=%L5h
V?q=ik5W>0RhUwn@x(bnw7wz-nbt%N2V?UCpA_fJ&hISOXHt8V>DIn-jqMFN3ik2lc6MRK1fK#r;L+gZ;+_MmiJOt_*DM!lX&tzw?}X;@<1y?u
)}W}x*^#JtFv}^qVS=PpEtC-jAjMg8CNg4C{4K^wc9oTZI41S2GHKEvj5rk+JmaG%-{a$WDwb1%p@<-UP}Tj&jNi-KfQSey-y>cQ{LFzUY8siG
?&Qr3K4>1(m0lwuDLWQ<oK87U1w~Hd!7k7hcX)6xqAps)vAT}*?$;g$YrJ1SWlT+m7EJ|2SgGWkPYv|~C>ovzc?fkm)b4**!_PX2)q+{x(N7LM
|IPqXC@7wg--!N0e;h}AqxIPB<~}+ohhsEq5c3vQmwa(PfM)s!O3E4m(huh3eUF9IL;#oL2L&Y5*r;+mfL^U=42dudFutc~d%uI*zr9ztwoQc(
9<xPfp`M&Lik*wd!bCl&a3Rl@zT}{cB9Temp)iR+tSG7rMvvJf%UDb;1kJ*-8pxz=ODxO`To9R<N=eKVpfVt(fnuNyumZIf!~{qoVg?dG5lqCa
LrAQXm|_JXEYRv)Dq^IiDu!So5D-QJkwx8Wg%w0r8C7K{v7xml3_|FWG{!}#ioq((8DNAMq4m&YFh=O1glHuoA_-J=HPy0NxfaE(7*WI(f?|#_
a!f!Jlx1MykWvZ?#>s`mQx$9!qSTa1q^3b@V^p9S3Kt651RIT_HE}ZlpvsIJTH_$4j8IX@Q8Ki|d2tDfq}EcgWX1|eTMWc7STM3i#(*tbAy!DG
i7O^1Qm`^IRZ@+VSrNsxWHMn=)eurjlG4V?#Dc>HAf+ZIpd;Lwj7HYEAFukj@ZmVsP@=}$N}Lws0hKbwt4cscLnT4B)W%m3F&K*&A~4o1m_{s=
wJeOpLsJ!0#1mA(RY=7WgAovi=QdB+8b{`Mf#GIjSVcvXl?TwzCv%GRyn_KwN0{&)(+5{~KB_cm+&<|Xoe7Ek|9t0>73U?bEtU@XaV0@Wg3?%#
)1EuVX3ed%+1`AVP8=_m<Ld^F`#Q7Y$>lnXS<4ZI7FZRj*5(|G3aEn~++cU+$3u(Jm}(qgHC0%N$0%WlmVUNwWYD>NHZcZtoH*eAqXVQhw_ra`
t+*S+ADmPVC<XgKPC(qjB2R(u0~SS0GcrR6QTu8Zg;bD|Wf~31G!mpvIAm8I8KoSS#ZxmkX71M!w^K3K5@^!cjbI~g;24Q<Cs-R{nF3=Z)P@WN
F@u=lED)6e=FG*aGL9vtYpix<hDD>{vnU!fNkrHV)=M!)7_C+?1sI^|S&+gfWtN>B`oDgUnCcTHC}K}TA8DY&ga?!0sOv|SXOAtPdMC4x$)c_L
qQ@!^sxDPd<wOE15)UK?-0*W63p8p?Dl^2NlQ@%YimhnWzoRUjB-EINDMZXaU(bdQQhIvOx7XyF$4wnMn$jC~{KP&&e9`Ra8$U@(iiL=zp;UsA
WG~yWaApU1hsT+4_12AO(e*djeSTSvQz^L({or|IIfwQn{DA(^)O*S6>YN?sxR&;zhIk=f+LRbM-()2)1rlR~YuthOAhAMrb)oyr^E-S5lT6;u
{9Xod1mlz3-klTnQlbZ*r7{D@pnVS_NF8@rilC}5a@wT$B}sx61&S6Hiz14ZEv8{mQw6n%fm(_w82?2J6@ivY#@aCpOIuheR9GVv5n9x&D!~;}
+JcOTBBGL3q*kR^q!w1zsEEZCDlHhbqKL>=OHL6v0964&OArx*gv>-#24+n(5jI0cP8`mC<>@REvR$yC{s?LG;dZgEc>>6y!5`{ol8HzfDu8C}
U>5dEN5m3GbL)T~G=F;0O)!L0bsb$q`kMgo1mq<W)Ils%2FDJ=IL6;>7v3kT^_vPL^8oDS%cb4>Md!7&dG`m%`-J5nQj`+Xb`TgCq>)fEfkZ;m
A2bjGSaigsVx!(Cav#1x>Fq<av+&sa&=fxiLE=H<vA>ruqpTZCL8s<%AP<lL2Y?VgX5Gid{P3KT2q$0E6%HSt%ri%LZMGMGJKN|;wTB1oVLJpk
I+%O>wE_rdS|ZF7P6eq;!;|-SSg~hmR*5SSH}VQ%A@@W<Z0z}+GkQFzA$Yx0Lp$J;4joo*t|>H}5Ovwhmo2Cuw3du8)_nE7{eI*F*XDvBbRjE1
kx;;|(FoGNp<s#<fthF+VF)B@n1rbr8VabQs7a(4P{CvmvI?YsEacNuG)Y9UG$>;MLXjdMTU#ww5LFdosx%Z(&SDuM1cfY3B^0X_0TW7Dj;#=y
D2Gaprh%#irb1eYB3dYlkZ6fXglGy?d(b>^+ilTh0SE#>Xb}IFb%<+2fiTiUHYyZQsX#OX3UX2$Lu7?mK#!RIN`V;>?eM%`FI@H7mX6&R(WcDz
Zc8GN<@j;H<y83Q(jMGLC9R1_)%m9&4*(!}#f+7ETEX$6P+Kh;4J}KU<&A|a0kI;ZM3gBdmi{#_zbi(S?R;M#-J;(v!8v{wZPnX}&J@*IYc^Of
$-5O}8llFfoRZW+mNhAn{gYc)DFVMy=?H_qZ#1}5OU619GI^>+B`Qheol>a81}Ys)s%0eyR8=msBCJSniIgr1gpuNDZ2i6QX?K~$m{gqit(@HM
x}nO2$k-@z4lw<!k#pA(y5wVAy+<rrOF6zY@>~}#ljDO|?z2yMTj0etfy<lD463(oi>Z{|qE@z_F}*dxx3dOo9_uta))3UiFw%*)GXTXNlZ25x
akYFpQ#ku{BueKen`?n=lDsO_4iYt>fb;-_k5sZYCk@$*HkwZU+hsy@&6F3f7rIZjY9w$W4mCCVq9r7+r!jbJb>$PSL{BsOI<1x7yXeCNp>`wG
!>I`e2YC{zA*TWS8_0-$bU_-cASkjZvf#Sa(3}*HghMIEfI^0u>VtnJYkwQ4A2M*4E{VQ3a;d$)B*X6EqU&-)uAj0+6oY7rgeT(UYB`@0KHezQ
(+cioK?32!sE7>zt69aNRErd*!ZRox5YlV0B6pB3&Zwrdv_XQ?MpmAvq#JPR+*w4?k#^_8s9Br&-1|K?E4j(16sQ_tb3*Z1&7yU(6_7|!p1O#-
<K__57q4kOb>xn=4L06un)xED+7i@K(_>KgvhK;Zi-%>git=7SG?28jYWafpS5`ebNzAfPn}Hw%<?*|O(SP6=YIWy_;e2bAbq0%9(#6?GsYvZn
Nhm`uZShZoj5t<nFK$Gdp)QsIhCwiQM9)#F-0w3nZm5`sI7Ikmh;yvU@I_XU@~qx1p}ro@MsszlHOp+&IFt-hS!!I#VTi^R&IWI;@^eFrdqmOj
SvAd)Q+@PK&cu{*QJQV2(lUEQ>iX+#+>_61x#NWV-w|FHEhkX<ncX>alCYa>@QdmA<3;MUII1p0<rY%$CWw*84CFGalYS!h(Zw-7Rna4RT=SCX
wZ#j->9(sQp3X-CX!L}^lBywEuo!?fBTDqsk)sAB7=YR}qY{%OU?^P7B9bM&*sIo_$$`(Exq3S$(RS%>UfYegl%IzOgil+MYK6C6oKUBginVW4
>zd;`MQBVCX9JnuO;twrg#qZpR5ya#OwOFQ7XcpKdgd8;k8(0y6D>E^vofB!<8_MNzIn1u7*Zh8;p?kwbV|-OG`W(9rRs(t<p%1I?dKUblQFan
9_S@uO(dn?7RtF(!KLQn>T}mIak}Bw^q&dRaVj<Ern$cRqW{b>a^nsY9^3}I=592(xlXGY3KGBy$V&Lka2q|Q8F%JhJLx)ldLFk@w#csohj%7Z
CN!mT!fLphnqmnB#67des4rb*C}SL``9Qh0DfTd!fim5>f$8XY7jxUzO!dsie9Tw0!eeY7A9=vCc*>k?PBLSss%8wnyt!qagSpQ2>xGl4uF4b`
+9*XvTX{-YAj{1<DP2uTRaa)wylwR+Q{A{UI?PHA`GKfva*(+Y$cLt<ob+{PHfwbfqj>kJy6HN4S4T=$17Md3b=1la9w4!dQxQ(sRE8qhi!)3%
i*qgGGN~rQrYMn^or;ANiuk9pp_!sat!+j2_*(GDAm<@~*I7}Dp&Z>!tL9s7Yapu#ivXz^8H`>S=BG)x(9RnmEsRS7$Z398n<qsIeS1AjAY@4k
vrMVVX$?5IgmAFyJ2wqAL5jvjkIweP+U^BZ5+`q)c-I#7=IrL@TOj2lkZ~eVlpq+Uq9KAHs}F3$50#mM`Z7-BTn%!kTr`0dsEcS-&2sZRKINHQ
v+375@ot`0`^fN}o9}{eOdKN+l1b}>jYFc6T4YgUOFF`dSwdtm_J;YuuxFF2mMGGSmZ3s1e#Te=AQ6wx%4aSWtCup=QxiKP=|_F}O?J#ORUwUw
tvtJt<dTy^iD@`;Wg3{|mpseawoeK*L{wXd?&1lSi*d0_P{;!s&YbskFCTt+iLQ9jb~;b4W~(x4R{AniIJuB@sT5RGY16LSP-_Y#n@bT?RC(Eu
<C{XVV;rYU#X@Qo16czY6@r0L-!6CR@eiy6?e$0tKnF1JBepaoc-(TJn`a`*dguIJ#$I%3)pN}ho;-(B4Lv8TZD{oAAzBrs4MUSbTGk{qb(~&#
ipbnnDx@)zIuxTVl&eHam&S>S#bzVNOV?+h=bb#>iM!tlk`%&Cq}E9?@)nd^)Xn0DDEc3kVuSguj|a~40@?MsF)L153PDV5xS4XwVN<J{T7oK!
>wL3h!C3pHiDjj$UoY1<d((->QdFKKou|z>^=Ly?lcp62pbfBC6)|WIK`FcQGjy713I{FgbyaN%yODP7-na9@RC1RML)M)pk28WtD&*^$m`eDa
-NjEv=alUh_)!fvI#YhqW(h({HEUh<I>>~LO9EEC(MZePVQ4g<r4XBfZGl`tWLZ@t!&?i_eBQ0wdcSv2`X4jwFqeQrV8PIgc5nk1PGc#=-?O<k
dx<#?iUhOV?n@ms4+PP$$aXJ8fZ#ij#{kiaVGn}$`_HK#LoxKxKS`7`V#BZiB$Ho`*x(|uD@0b<1y8qq$>O{hYm3$*YeCrbWyzTnGXo4%cfV(&
%|6deuyd6&dn;L%nA}T~T4mE$u`)>7EX@6tQKuiI#@6n}gq;E&`RWIdJ&zL${W+sh85JaC4Ga;mw8kQ2B4hPK5zDE@0dtua2b88Fkvg1%Wq%BG
nY230<92fZlSz~XkufEmoFCv&eEm8>@dvZPRVd9J@y5Kh)SU?reJkO_;-aln_*OYk3PdfUPVa%21J^OdElMJ#i*1S`Z7x`r$fZ%bGF28}GO`J5
2Ifo@akf>J7E^NuWuhsjWXwXD5|wOLiEM3K%S6{l9zV&IG;A%ZYgH7*qiwNEa~Tsfvl`Pyh^$jFEWr;cWY&w6WdUVKs-sI)DpIv8F{6mKTGUHu
wu3CF&a)M9w5+Hu+AE#q99YW|q}-^1jHuScLh|B*f|DpJGL335P9z&c1}P)00gkF~E+o;KFj6d8FYr?*TY-hL!3NN=R7%k0qQ+$lAFdf3w#q0)
3uvIQQXDYEu+vO+k};CF%4IDrwk;A>87x6a*$Ng?oJ$Ti8kICHxbBMs7bPVbvkdvr(~2|DfMxM^eCOqVLLQ#84bHi#H2H_1C#5w5hcXP8Av<oR
S@t3g8GeTME_9$m5<>h)oR{gf#{@-8wu0KyRbtA0Y|V5@(<*6IDppn_BBPZT;_=|4`r9+!Nm^|3Ehv`*MGWAW@gMo9ydA)z_R5uMSPBXZ7&f;0
mnqD^*p?uy;|@}mBVUe`y=EEm<(&e7v?3)djx}-2VA3_Ic%5Oa6rB{vfT)wT%Qa@D8&pt4Mg~hM-J9BMPLlC$@5Pl|swk!cU|QJODl%$n&VJ!D
0wXzMQ5}GkMIbUB)|foDhfg5%hhGx<kq!8k8kdKmoBsZFt@h5YzVJO;u&J5~yLd+~ZW}7IV33=pQ+n)VnTvwu!Av+rr-lrzmR==3qlX8j<@HPw
MItV0MXan#3e{`|(5jVOZWPAV%4Mo`)#JdtwuT8@64Kx~ml++QQ*p&M(M4w3hit)Jg27-Tvj!6eBMgacMHay<vKxiNDfeEDwJoA|oI6N%NRToH
QWb=(q6J6MDeYxUZlhIkvWQh=Rc(AUDC?HmCVAe_L5$qPcs%Vv@8V3882hK#vfW7I6b#zAi%_MAJ;(${Z@czDoC&iIlB~t2m{~J$kew2Hb;E#g
!z-d^i5-e3NmKWoUz9&L2s^rx>)Gu0!lwzSD_SONJBi)n_SD>7M=Oce7tMzseUysB@t&Zv5i`x{_w-awAbm!h)9M70Wtex?gBPY$Qr4H3@TXfl
>Pad%TdAEhLlE4wbd`oRGE?*RK5UI45_=T_mWC9dX)+8UB!GY^j1G!u6Iy1&4EaGF*_bJcn9XH&1+li4#7P@UFjCCP#~n=^Hz~a2F&rysift&C
W-w|a8)UJ|nUpYzK{D2@Y|c{Yw=hvLb->zi;juEBTZ}|ZEUe6>Fm0Ab$S#05;I*I^GbM}+bi0EKxsxMx59wNo)Z}DP1s<$zGouU5%4P-y+-N40
pqN-&sN!<#%2L@@ARIYE7lt;tRB9=0c$YHV95XQ#QOgr94Qy!MH8UK<L>ol4+E}hqm0M7)8*N%@E+FC}t!)rhtkk9~61Xs17Nx@NxHTBJN-eyl
-OCEzT}{H3Q(3NMsYWqYV91W(rGgk((6qHsw6eou+*;POt*IGVT2)248gYfj6w<dFmNP8IxY3q^T;|$AGA@ES5|}R9)WqGWIZkH_b7dO^cyMM0
Y8AU>(g?cdmTE_Cp$$N&3K7Dp3X0aXw80U^j$C5k#9?5OWEldLp$#%nG-C}6h-3i8Xp;oQa1$IL?R&bv#CG<bV6yPh-dcFx1<FKIi7ZG^C>OGM
?=z)Fij+#t7|UO&vgl(=8%NRkfH#*yP>oEJKUe=Wu9RBIJ~9<RL&xn8wO!7~)8KaU?(q%5i(ytOV~O|OOr1E2AjOl^SuODL^Zlf=q<@Dqh1bc_
X;}GLL_1i=R{u^)Y#<(Bum^M)L6%gg#8fm3xp(4-oG@ZVfMZwHq{`FPSaL=H=pK{o^8oRJsT3HG7ZLE_ZBzFkH5&k^A^|Y`4-7vffuKFZ)@9MD
_FD5y3YDw}@TJG=Xt@-5Js*e6H3$g-B0$L8A`d|K)Awg2KrQ<|X^viYW%Y@eP!uOt5BL*Uer7_Ini@P451Tk*?mo#MGEnu?L0~LKO2QWTm%A&i
GU{7#n!=zg$2oN-G8L>JKO8#eI)x^RAII;^S>q@0x`&?K87K7+spw(yeLiV<XLmi&yHTt#_$-Do6Ss_=H9f6X%Tco#dSggdplFEN7i^BL!HRfn
9dBTwAzQ|Rl7l*>O^G0Md9pbIJk|jWK(Y`h$Fs8@JT+Gy$mm3IsL{c#XEx=wt9sHX6d;Z!?l4jUP-db^Y_4s`65!xL;d4A3(XmtFI-Y2<N0>XU
q78`f@3K>f$(cBaQnw&!T@)j&^Es&COINf0pxV7znu&tLn~qA_-7JF2CU%T#eg^RCk{<o@EWJqr@gdm5gpoQ?HscV{Z0G!zSX^?vH`djV*9q$9
x|=Tgc14jzwJ{=2YbfzAmwWJ2D!86`qHJ<)q+n7_x$%8uNx*K<aD<85I-a%l>&kGic-4f)L2=e}&mMs}*OY^jPH$8h-DdZ&)WkL-P}H!Qh$Ebh
o>*wy0_Ic_l*r{Pf{n&uNXMl!ZU++yEaaJDqDRa*i88{Hn$oq-h8TkZr0`lKc934FqbFq#TXKU1vlLY-`foNGM{%k?#`5xA<1bEWvW%$JGLlQG
$uV@P0-d?*b1}f?CG9zLcXw$tpa&{M?rMx^n49WxxTNro5gJivr0H1oWCuzX3Puh0c>Hp#_G)4A*<2nt-#k#Sjo~!5(r)}z(~YQVHlo$&aY{Ns
NsOtv1c>6z+}bTZB<&N*aJXe76bm?<M%_<njiR)tC{<Zhh}m}|on()f-koPVrZ0A|^orW($~8K)>}F18Eg%+z(w$DLp+_nrI7(Yjs_UTZjX4>@
BY<5e*InwTfE;5GoN-fk144xzlE9L<tEkbGl8NJrqL*2jLr`rLve`;ojuGJ%!yF<yMkbD_oGx2qolP)C7OW`nvd@#OJYiWocw`umJ*7>$+2W;?
%tTobYndYLoI=QmC6U2ohaH$TI0TULf!@=sN);v{<5PBKV+G%ec+U=+$Si~y@*2PwbiUWt*~4vSJW1GUQ{g8N@r18#r^$wtM<z!ANeKh$^yX`!
ju3Ut!Y0gul~LZYOfGqh@iT3$CL@D-gy4&ajuJYqMy#>#)mbzgLbE);J}rWh6_T(jLb3(G*mU;6L&TcFPm&%od$0}z?wmmCIFqkxV<h18%EKLd
6W4`{4u`N9MUw~Jua~SZs5Vw9&Qewyd-P^bs9QxSiz4T?=EPuDI!T0*p0(7#(b88KrL99}g#za`sM4hzDA!4r;lY#-t(xg5C|b};Q43eWCELdf
UL#$r%S3gddCb^l^EPp#wp_IPS4E*yp%;!YnwAK&g;Allskb`GDRMy?Q4<7+$c~|%2H~A}Icj)k$+umQ*K*v{z`-qw>rCiKWJ4K74WUj@J<nO{
w@k&dW`W!=J`UmXI@6O0V<nz~h|Z6M;|fuhkGz&cwg7NDEDvo2p3>m$Ay6l<#zs-1QEx_0O`?Z@e4w%9Mm2Ih1KaH8d^6)=w>L-IV)Ijvd~`lS
uLNX1MgsPV9#V4@Jic9>ry35?;3B<B%J!}i3?UIzQp{3R!c_=RC@`cE0FW}F42c9FkWm6qg&skmb$E<yrqDulRuv0qD{9yzgDn;a#Tkw{GZj)n
l9Lu<8BkLa(-aj1NK{NgL=7>Hj^gTiYc-6e(Zfq+TSB12zcP558qlTI&^J+B=waT~<Tzp(9)8>`$6qqmv@sDpFr6W*hS($=K~VOvttuq|hI2Wi
kb7`Lf^kJny}C1P6A-wE8d!Pa3&Uj-bQ?jOfPEm3aQYuW$IsNmNKBR+o0{Ap`|!l}-OJzJf_0`U9iiwz5Wq<*3qdm^Bt<aF63WC9%1DuT+DOI}
79xbKsbp*ilcsSzoN(No36!)Nl&!}y%36h&?$g@CvD=L1n@%%lp5~s1N2otY`uvgn`QpC#LYhttM$YvWJJ{(-GcYrdX~-?n9%`P+QK0>h2XGHW
#4?=oh?9a@M6|xhvnDs@VmNLXBjMt7-<;Pp0zOm70pxRmfRx*hBKrC9hwB{4bq*54l<ZH6pnOr-I1$?x`CU`yj|6!=zb}KMs5*}IGH`6NR$Cf=
a}e~^(=zF}*D$U@*%pO~)NLYYG>Q-|YcwH;igvu7j{|uZtEmnid#F8$*&*j4c8X~JNjBG(ei9pa%3<Y!*dl1sEC$z~bKZ%u4t>xTWSCDD4(A@H
ECuEVeOmC)YiDA>&I&ygIVyND2etzVBoIF&8iWrnS;bGZ=k(YQ@*xcfFnvvvwAtjyA}Z;SeoSsT0A+x&eIxmCGan@EQTCPy6rn-LhV7#XC<_qp
!VCG7Od4lFut70!c#;e#F~Vc~d|&1EKJ!1f@f?Br84(TU<Warj;1ur*_m2TR4;~6LMp0>MkK12|FQZ$otSXXjr=a4$Rp{4hI}?XyduiC0Ya=gr
A?!Pb*UUf|BGfF@m>no%mQp!G^k8Cj7BEAwCNdX0adtA%kXjg*5Rjpl10xid5e^QzG)SfK#-$>*&B7E{98_^mAgdsWf{<E5A%dx5B?<tkCUQEm
?{v<YryRrGd2yX`>t3zSVS;#5pDmXQ7Z9;N68fb>rij2|#NpMRo4)yG`pz0&#)0of5D^I!t%Rq(Ofa6@!$xs9Wh9IRDdjsEiKj!6JvuB5*24z&
mQPI-7*>gs6==DFP;m-5k?4&sCJkFesg`3p45GuL=4M+=6~q=_J!~`O%*Od=5#5he_o2}5NFo}5P=MxXNmu~GSD@2EBNAkVlZYK?g3SgNCPrWY
fXgAW6H{@iB4q*05WAwDkffAlIY6zHq!Lw;3D!!)V#kC#VFK#|v?jJPm&d(*{FB`5<j*@XkB6q(6(W*EVJ}oB4YgpQ30_k@PN=aH1fm6@eo8)_
!qdLPIulv$o<!21TR^2tO-%Gta{FdtVoY(i`2~O|$A-2-YC~BFq=}D@8Pne=Vp-P)8FSO^ykx{Udy|~baKfjoESSO-sRT%|Ve6NqIVR6jh66ZF
DLEnw6ToEIP{2rD)O}=A+(ShyK<i-N6+jO^X8F3krvc!hy8ZuCU0D`oU%AlgqA1pgwUl9!*$&_X5hOPD?Fm;OoOXsH_Zu58mJhfH6Z7)+`eAtH
c9*W$*LL;W(0WPl>oGMS&9}#Hzn`C?brDEKLqJ48L)fdB3eQlUcmdjq;wQlTubu!LWRi{C3Px#)Nrq&pqKKuapr$Aq1}Xr6gb0<Q<(9ArRuNP3
r++Z$JE7>V;Qhg{onmZ?d3<>l5Ghp!5iAshM6U#daHymdQ33^r=hm8FF^pkLL>N>hv;!=$f`Q0dT*AO+P{?uvCknBs7X!r7p!OX=A&6{g5U>G(
A8H413E2XBg6u~^DtdhBp$}<uZrD*Z_qhC-v5htcY*?V%svn{Z{QR?tYuRM$fSj7a1yma-psNQa-{afJP(&8;&YdC&cOj6745Yy#?K=CjYRy0n
G%TR~fJc%z>fGnYmf6U6$d8xh!<Mjij%a_1T1A_@RdvWPM9$p!sCpc_AC)+qITRTFjl6c=&=PmPuFk-I@d8jt64>X=;O)Ty`%NDRszYNFKDcTr
G!2xXfP4`6De=?Dha<6i8$VYAx*XbxHO27X+{kL=*8}Z42h@J5|Bg%(iRV;adDLmoUlY^EthI(NN+tyu*$@a+mQjd+|2SrWk`ji1m;rW2wNrC*
YG9DusD`2bFNO~j`(aa?__OM-;P`R<W{Tu(kP02Ax7hO^Jh~*Wx_h9gh$|2UB^$;&VT7eE95VzU{P~FxRHQ{aWJOc=v8IBLYr~vkZi**QkYtvG
$uc;E{h2DgB?RlcGBd^%{sb)V&hu0TC?x)_ce3s?6*xpat6-x0XG-OqmjP8&T^@K*+8YPrclIZh3G_(DV<TTImnl$3X=NCy0f%onw!~Ot_elV#
Oj0vNZ7r1>B7mSGvJ9bHV9!2cgAh7#mfXhH1|r_<HH|j@A%^xCJjClv3_-zCkRVQ^bb536@$3=enZU(|M2%9h5Kj{aL80vghowkGzaZdXXJ2W*
BqE@oC=Kjj$sCn3Q82PVrk1jxG88bt#KtHhGEl-1qy>PCK=SeO;%<819tFNxo00TtyPj56e8-M)+moZ8OxDI%@AOZ=?mMEAnp8Ir0GYcKBfF+C
U6G>>+q~G^H|7W1CrSx0A<R}Hc85(dF$F<1$}Ch75E9ASbH6uFm_VGUu@w-6O~iZ5NAryqhaUaaJ0M9yt*$3A-W%6sCdF=WtTa+l!Ftqr?rxo4
#5r<K=7iWc%_8_lb32XD$qa><%!j%zp{xjqv4adc)e-C-hfAzpJWoDD(iw+`h#U4Sl5NFJmK&B&;7yZ)ymOei9ew}HtmyczyVuo`Vh+-f$qDw7
GXs*e5D02P$N?n@h);0H(jrF4nt-Sxks_HQ0F~N}i825tBvs^ES8{?zfr$dB6@KHW_bI$)-8L<LUH&-+#vrb)fK#Sg6{o6-tW)~x|7=7B@mw_y
wIDmn4mXsmTfIwq%68d?NtK&`h;TQgAPU0vgkbb|dh@f+(d^!tK~8rm;vI~U+YCc?iw#4C4-*;ZI(Ls;%9ORlQxkUUiMOepa}DM#r<B4#Rjpc8
MCy!{aVXVQQ7zo)lVrFOQIsYbG1Q>EaJI7NTv&j*c{gmK;vK>7GrW_zCnG8wg{vc20wxzs-ExMOWiu_14$F4q!?rAV`1d7^n5Ar&C7eOB5gV8!
o(ly9&`H9?%{mjw>Uco%0>`-oICTL$JCpWy`1rI>F|Jk=rIy@JLj<!-fH_!?Z>}fpKzG9VeDB})8}&OY<{oaxnk)Ji3K2X}6M14nfl2}3MG7QJ
dpykbL(%4W_~DXK*&mnUfSqKhA@M*q_X0mm_bLYBiWqZ>6T6M?{+)_V=)1n9IQ<w+iKm8pn@g|u_YDuvo~)`c7Tce>XU#R7WlzaiUq!G{hVNwj
bRkLi%50w$^I?>ss0)RK6N^M7P!RxF3IeFxMHMRbb@rfvwS*+#DV=on`rpg9>iCBx?|&Z;;CFn3w(slfx!CJ$pGUSns(cpy@15ekx%`7%zobw5
#NA2B!+wyy@d5Yw;hZfbv{GV8Q-|kw!nR5Ia~D@6i~WM*`>ymehJq+MWBl9FgZX@|Z9{;<>7bgi1bs@R2MVuVtx?zbeit`=A4kp#55#;IZ$C{;
PHrlBA+sTu?_VR3=PMJ*M9iM@RUgOsu_=$y$ns6Xh3E$@B|LP$H0{gu{&r>@Pt}PN(rf&TXHC*ch$SA6&yL{9Dmk5fVBf5}U1i4t<4p!*qJ1Oh
Ad*QWn@cT{mdX~(dCt#)gz$S4*gd0Ydt%q04twkSKkK94@qEs2=i{IDo!@K0&*^wQzXv}*5%PcdyOJrwgocoS%1{
"""
